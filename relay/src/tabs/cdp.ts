import type { ProtocolMapping } from 'devtools-protocol/types/protocol-mapping.js';
import { CdpError } from '../browsers/browser.ts';

export type Method = keyof ProtocolMapping.Commands;
export type Params<M extends Method> = ProtocolMapping.Commands[M]['paramsType'][0];
export type Answer<M extends Method> = ProtocolMapping.Commands[M]['returnType'];
export type EventName = keyof ProtocolMapping.Events;
export type EventParams<E extends EventName> = ProtocolMapping.Events[E][0];

const DOCUMENT_GONE =
  /context was destroyed|Cannot find context|uniqueContextId not found|Could not find object with given id|navigated or closed|No frame (for|with) given id|Session with given id not found|No session with given id|Detached while handling|Debugger is not attached|Not attached to an active page|Promise was collected|Target closed|URL of different extension/i;

/** Whether Chrome refused a command because the document that it was meant for has gone. */
export function isDocumentGone(error: unknown): boolean {
  return error instanceof CdpError && DOCUMENT_GONE.test(error.message);
}
