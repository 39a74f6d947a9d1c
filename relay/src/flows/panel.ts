// The relay's half of the side panel's Flows tab: list, run, and record the user.
import { basename } from 'node:path';
import { TabwireError } from '@tabwire/shared/errors';
import type { FlowRunView, FlowView, PanelCommand, PanelOutcome } from '@tabwire/shared/link/panel';
import { clip } from '@tabwire/shared/notation';
import type { ExtensionBrowser } from '../browsers/extension-browser.ts';
import { joinBrowser } from '../hints/placing.ts';
import { PANEL_CLIENT, type PanelFlows } from '../panel/panel.ts';
import type { Relay } from '../relay.ts';
import type { Session } from '../sessions/session.ts';
import { FlowStore } from './files/store.ts';
import { stepWords } from './files/words.ts';
import { hasSecret, saveFlow } from './recording/save.ts';
import { UserRecording } from './recording/user.ts';
import { missingFrom } from './replay/preflight.ts';
import { LONG_RUN_MS } from './replay/report.ts';

export class FlowsPanel implements PanelFlows {
  #recording: UserRecording | undefined;
  #run: FlowRunView | undefined;
  #running = new AbortController();

  constructor(private readonly relay: Relay) {
    relay.sessions.on('changed', () => {
      const session = this.#recording?.session;
      // Ended from the list of sessions, with nothing in it to lose.
      if (session && this.#recording?.isEmpty && relay.sessions.get(session.name) !== session)
        void this.#endRecording();
    });
  }

  get view(): PanelFlows['view'] {
    const recording = this.#recording && {
      project: this.#recording.session.project,
      steps: this.#recording.flow().steps.map(stepWords),
    };
    return { recording, run: this.#run };
  }

  async handle(order: PanelCommand, browser: ExtensionBrowser): Promise<PanelOutcome> {
    if (order.command === 'listFlows') return { flows: this.#list(order.project) };
    if (order.command === 'openRecording') return this.#openRecording(order.project, browser);
    if (order.command === 'saveRecording') return this.#saveRecording(order.name);
    if (order.command === 'runFlow') await this.#startRun(order, browser);
    else if (order.command === 'cancelRun') this.#running.abort();
    else if (order.command === 'startRecording') await this.#recorded().start(order.tab);
    else if (order.command === 'cancelRecording') await this.#endRecording();
    return {};
  }

  #list(project: string): FlowView[] {
    const store = new FlowStore(project, this.relay.settings.home);
    return store.list().map(({ name, flow, error }) => {
      if (!flow) return { name, problem: error.message, steps: 0, inputs: [] };
      const view = { name, description: flow.description ?? flow.name, steps: flow.steps.length };
      const declared = Object.entries(flow.inputs).map(([key, input]) => ({ ...input, name: key }));
      try {
        const checks = { store, hasSecret: (secret: string) => hasSecret(this.relay, secret) };
        const others = missingFrom(checks, [name], flow, Object.keys(flow.inputs));
        const asked = others.map((lack) => ({ name: lack.replace('secret:', ''), secret: lack.startsWith('secret:') }));
        return { ...view, inputs: [...declared, ...asked] };
      } catch (mistake) {
        // One bad file must not hide the others.
        if (mistake instanceof TabwireError) return { ...view, problem: mistake.message, inputs: [] };
        throw mistake;
      }
    });
  }

  async #session(title: string, project: string, browser: ExtensionBrowser): Promise<Session> {
    const { sessions } = this.relay;
    const name = `${title} ${clip(basename(project), 60)}`;
    const old = sessions.get(name);
    if (old && (old.project !== project || old.browserId !== browser.id)) await sessions.end(old);
    const session = sessions.open({ name, project, client: PANEL_CLIENT });
    // The user has just asked for this, which outweighs their earlier stop.
    session.resume();
    await joinBrowser(session, browser);
    return session;
  }

  async #startRun(order: Extract<PanelCommand, { command: 'runFlow' }>, browser: ExtensionBrowser): Promise<void> {
    const { project, name, inputs } = order;
    if (this.#run?.state === 'running') {
      throw new TabwireError('LIMIT_EXCEEDED', `${this.#run.name} is still running.`, 'Wait for it, or cancel it.');
    }
    const session = await this.#session('Flows of', project, browser);
    const show = (state: FlowRunView['state'], report: string) => {
      this.#run = { project, name, state, report };
      this.relay.panel.emit('changed');
    };
    show('running', '');
    this.#running = new AbortController();
    const args = { name, inputs, timeoutMs: LONG_RUN_MS };
    const onProgress = (text: string) => show('running', text);
    void this.relay
      .call({ session: session.name, operation: 'flow_run', args, signal: this.#running.signal, onProgress })
      .then((reply) => {
        const words = reply.ok ? reply.text : reply.error.message;
        // Without the lines of the steps that went well, and the refs, which are for an agent.
        const lines = words.split('\n').filter((line) => !/^\s*\d+\. /.test(line) || line.includes('healed'));
        show(reply.ok ? 'passed' : 'failed', lines.join('\n').replace(/ ?\[e\d+\]/g, ''));
      });
  }

  #recorded(): UserRecording {
    if (this.#recording) return this.#recording;
    throw new TabwireError('NOT_FOUND', 'Nothing is being recorded.', 'Press Record first.');
  }

  async #openRecording(project: string, browser: ExtensionBrowser): Promise<PanelOutcome> {
    if (this.#recording)
      throw new TabwireError('LIMIT_EXCEEDED', 'A recording is under way.', 'Save or discard it first.');
    const session = await this.#session('Recording for', project, browser);
    this.#recording = new UserRecording(session, () => this.relay.panel.emit('changed'));
    return { session: session.name };
  }

  async #saveRecording(name: string): Promise<PanelOutcome> {
    const recording = this.#recorded();
    if (recording.isEmpty)
      throw new TabwireError('NOT_FOUND', 'Nothing has been recorded yet.', 'Do the task in the tab.');
    const store = new FlowStore(recording.session.project, this.relay.settings.home);
    if (store.has(name))
      throw new TabwireError('INVALID_ARGUMENT', `There is a flow ${name} already.`, 'Choose another name.');
    saveFlow(recording.session, name, recording.flow());
    await this.#endRecording();
    return { path: store.fileOf(name) };
  }

  async #endRecording(): Promise<void> {
    const recording = this.#recording;
    this.#recording = undefined;
    this.relay.panel.emit('changed');
    await recording?.stop();
  }
}
