import { writeClientTypes } from './build/client-types.ts';
import { buildCommand } from './build/command.ts';
import { buildExtension } from './build/extension.ts';

await Promise.all([buildExtension(), buildCommand()]);
writeClientTypes();
