// The rest of the background speaks to the relay through this, whether or not the link is up.
import type { ParamsOf, Peer, ResultOf } from '@tabwire/shared/link/peer';
import type { ExtensionApi, RelayApi } from '@tabwire/shared/link/protocol';

let peer: Peer<RelayApi, ExtensionApi> | undefined;

export function setPeer(next: typeof peer): void {
  peer = next;
}

/** Dropped while the link is down: the relay learns how things stand when it connects. */
export function tellRelay<Name extends keyof RelayApi>(method: Name, params: ParamsOf<RelayApi, Name>): void {
  peer?.notify(method, params);
}

export async function askRelay<Name extends keyof RelayApi>(
  method: Name,
  params: ParamsOf<RelayApi, Name>,
): Promise<ResultOf<RelayApi, Name>> {
  if (!peer) throw new Error('The relay is not connected.');
  return peer.request(method, params);
}
