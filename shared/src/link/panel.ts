// What the relay shows the user, and what the user can tell the relay. None of it is reachable through an operation.
import { z } from 'zod';
import { sentHintSchema } from './hint.ts';

export type Approval = 'session' | 'always' | 'deny';

export interface ApprovalQuestion {
  session: string;
  kind: 'site' | 'write' | 'sensitive';
  subject: string;
  detail: string;
}

export interface AgentQuestion {
  session: string;
  kind: 'ask' | 'pick';
  message: string;
  choices?: string[];
  /** The browser's id of the tab in question. */
  tab?: string;
}

/** Something that waits for the user. */
export type UserRequest = (ApprovalQuestion | AgentQuestion) & { id: string };

export interface Activity {
  id: number;
  at: number;
  text: string;
  state: 'running' | 'done' | 'failed';
  error?: string;
}

export interface SessionView {
  name: string;
  client?: string;
  project: string;
  state: 'running' | 'paused' | 'stopped';
  /** It works in another browser, so it has no tabs here and can be lent none. */
  elsewhere: boolean;
  /** False for one that the side panel opened, to record or run a flow. */
  isAgent: boolean;
  tabs: { id: string; title: string; url: string; lent: boolean }[];
  /** Newest first. */
  timeline: Activity[];
}

export interface HintView {
  key: string;
  at: number;
  text: string;
  url: string;
  picks: string[];
  session?: string;
  state: 'queued' | 'delivered' | 'answered';
  answer?: string;
}

export interface FlowView {
  name: string;
  description?: string;
  /** Why the file cannot be run. */
  problem?: string;
  steps: number;
  inputs: { name: string; default?: string; secret?: boolean }[];
}

export interface FlowRunView {
  project: string;
  name: string;
  state: 'running' | 'passed' | 'failed';
  report: string;
}

const mode = z.enum(['read-only', 'confirm', 'normal']);
const grant = z.object({
  kind: z.enum(['site', 'sensitive']),
  subject: z.string(),
  allow: z.boolean(),
  /** Absent for one that holds always. */
  session: z.string().optional(),
});

export type ModeView = z.output<typeof mode>;
export type GrantView = z.output<typeof grant>;

export interface PanelState {
  sessions: SessionView[];
  requests: UserRequest[];
  /** Newest first. */
  hints: HintView[];
  mode: ModeView;
  grants: GrantView[];
  /** The folders that agents have worked in, where flows are kept. */
  projects: string[];
  recording?: { project: string; steps: string[] };
  run?: FlowRunView;
}

const command = <const Name extends string, Shape extends z.ZodRawShape>(name: Name, shape: Shape) =>
  z.object({ command: z.literal(name), ...shape });

export const panelCommandSchema = z.discriminatedUnion('command', [
  command('approve', { id: z.string(), approval: z.enum(['session', 'always', 'deny']) }),
  command('reply', { id: z.string(), text: z.string(), declined: z.boolean() }),
  command('control', { session: z.string(), action: z.enum(['pause', 'resume', 'stop', 'end']) }),
  command('stopAll', {}),
  // Ahead of lending, so that a session that has no browser yet takes this one.
  command('expectTab', { session: z.string() }),
  command('sendHint', { hint: sentHintSchema }),
  command('removeHint', { key: z.string() }),
  command('setMode', { mode }),
  command('grant', { grant }),
  command('revoke', { grant }),
  command('listFlows', { project: z.string() }),
  command('runFlow', { project: z.string(), name: z.string(), inputs: z.record(z.string(), z.string()) }),
  command('cancelRun', {}),
  command('openRecording', { project: z.string() }),
  command('startRecording', { tab: z.string() }),
  command('saveRecording', { name: z.string() }),
  command('cancelRecording', {}),
]);

export type PanelCommand = z.output<typeof panelCommandSchema>;

/** What the few commands that have an outcome answer with. */
export interface PanelOutcome {
  flows?: FlowView[];
  /** The session to lend the tab to, for a recording. */
  session?: string;
  path?: string;
}
