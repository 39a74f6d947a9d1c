// What the package exports. The build writes its types, `dist/client.d.ts`, from the catalogue.
import operations from 'tabwire:operations';
import { TabwireError } from '@tabwire/shared/errors';
import { type Flags, loadBasics } from '../settings/basics.ts';
import { type ClientCall, RelayClient } from './relay-client.ts';

export { TabwireError };

type CallOptions = Pick<ClientCall, 'signal' | 'onProgress'>;

/** One method for each operation, which throws a failure, and `call`, which returns it. */
export function createClient({ client = 'program', ...flags }: Flags & { client?: string } = {}) {
  const relay = new RelayClient(loadBasics(flags), client);
  const call = (operation: string, args?: object, options?: CallOptions) => relay.call({ ...options, operation, args });
  const method = (operation: string) => async (args?: object, options?: CallOptions) => {
    const reply = await call(operation, args, options);
    if (reply.ok) return reply;
    throw new TabwireError(reply.error.code, reply.error.message, reply.error.next, reply.data);
  };
  return { ...Object.fromEntries(operations.map(({ name }) => [name, method(name)])), call };
}
