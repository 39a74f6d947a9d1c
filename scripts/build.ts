import { buildCommand } from './build/command.ts';
import { buildExtension } from './build/extension.ts';

await Promise.all([buildExtension(), buildCommand()]);
