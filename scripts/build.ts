// With `relay` as its argument, leaves the extension as it is.
import { writeClientTypes } from './build/client-types.ts';
import { buildCommand } from './build/command.ts';
import { buildExtension } from './build/extension.ts';

await Promise.all([process.argv.includes('relay') || buildExtension(), buildCommand()]);
writeClientTypes();
