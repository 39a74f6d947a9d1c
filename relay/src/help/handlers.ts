import { describeOperation } from '@tabwire/shared/catalogue/describe';
import { OPERATIONS } from '@tabwire/shared/catalogue/index';
import type { Handlers } from '../calls/call.ts';
import { answerHelp } from './pages.ts';

export const helpHandlers: Handlers = {
  help: async (_call, { query = '' }) => answerHelp(OPERATIONS.map(describeOperation), query, 'agent'),
};
