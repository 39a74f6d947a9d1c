import { beforeAction } from '../actions/target.ts';
import type { Handlers, Hooks } from '../calls/call.ts';
import { targetAliases } from '../targets/locate.ts';
import { qa } from './checks/qa.ts';
import { flows } from './library.ts';
import { firstVisit } from './memory/first-visit.ts';
import { history, logDeed } from './memory/history.ts';
import { locateIntent } from './memory/intents.ts';
import { notes } from './memory/notes.ts';
import { FlowsPanel } from './panel.ts';
import { begin, finish, noteElement, notePage, salvage } from './recording/capture.ts';
import { draftFlow } from './recording/draft.ts';
import { saveTrace } from './recording/save.ts';
import { replay } from './replay/replay.ts';
import { endCompanions } from './replay/stage.ts';

export const flowHandlers: Handlers = {
  flow_save: async ({ session }, args) => saveTrace(session, args),
  flow_run: replay,
  flow_draft: draftFlow,
  flows,
  compare: async (page, args) => (await import('./checks/compare.ts')).compare(page, args),
  qa,
  notes,
  history,
};

export const flowHooks: Hooks = {
  start(relay) {
    beforeAction.push(noteElement);
    targetAliases.push(locateIntent);
    relay.panel.flows = new FlowsPanel(relay);
  },
  before: begin,
  beforePage: notePage,
  async after(call, reply) {
    if (!reply.ok && !salvage(call, reply.data)) return undefined;
    const entry = await finish(call);
    if (entry) logDeed(call, entry);
    return call.parent ? undefined : firstVisit(call);
  },
  sessionEnded: endCompanions,
};
