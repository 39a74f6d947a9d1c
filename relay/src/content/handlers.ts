import type { Handlers } from '../calls/call.ts';
import { extract } from './extract.ts';
import { fetchAddress } from './fetch.ts';
import { pdf } from './pdf.ts';
import { read } from './read.ts';

export const contentHandlers: Handlers = { read, extract, fetch: fetchAddress, pdf };
