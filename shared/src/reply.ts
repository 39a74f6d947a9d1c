import { asTabwireError, type ErrorBody } from './errors.ts';

export interface Image {
  mimeType: string;
  /** Base64. */
  data: string;
}

export interface Success {
  ok: true;
  text: string;
  data: Record<string, unknown>;
  images?: Image[];
}

export interface Failure {
  ok: false;
  error: ErrorBody;
  data?: Record<string, unknown>;
}

/** What every face answers with. */
export type Reply = Success | Failure;

export function failure(error: unknown): Failure {
  const { body, data } = asTabwireError(error);
  return { ok: false, error: body, ...(data && { data }) };
}

export function replyText(reply: Reply): string {
  return reply.ok ? reply.text : `${reply.error.code}: ${reply.error.message}\nNext: ${reply.error.next}`;
}
