import type { FlowRunView, FlowView, PanelState } from '@tabwire/shared/link/panel';
import { plural } from '@tabwire/shared/notation';
import { useEffect, useState } from 'preact/hooks';
import { perform } from '../views/background.ts';
import { Icon } from '../views/icon.tsx';
import { Problem, submitTo, useTask } from '../views/task.tsx';
import { folderName } from '../views/words.ts';
import { useCurrentTab } from './current-tab.ts';

const REPORT_LINES = 2;
const RUN_STATES = { running: ['Running', 'busy'], passed: ['Passed', 'good'], failed: ['Failed', 'bad'] };

function Recording({ steps, onSaved }: { steps: string[]; onSaved(path?: string): void }) {
  const task = useTask();
  const save = submitTo(task, async (field) => {
    const { path } = await perform('relay', { command: 'saveRecording', name: field('name').trim() });
    onSaved(path);
  });
  return (
    <form class="card stack request" onSubmit={save}>
      <h2 class="row">
        <Icon name="record" /> Recording
      </h2>
      <p class="muted">Do the task in the tab. Passwords are not kept.</p>
      <ol class="steps" aria-label="Recorded steps" aria-live="polite">
        {steps.map((step, index) => (
          <li key={index}>{step}</li>
        ))}
      </ol>
      <div class="row">
        <input name="name" aria-label="Flow name" placeholder="Flow name" autocomplete="off" required />
        <button type="submit" class="primary">
          Save
        </button>
        <button type="button" onClick={() => task.run(() => perform('relay', { command: 'cancelRecording' }))}>
          Discard
        </button>
      </div>
      <Problem task={task} />
    </form>
  );
}

function Report({ text }: { text: string }) {
  const lines = text.split('\n');
  return (
    <div class="answer muted words">
      <p>{lines.slice(0, REPORT_LINES).join('\n')}</p>
      {lines.length > REPORT_LINES && (
        <details>
          <summary>Details</summary>
          {lines.slice(REPORT_LINES).join('\n')}
        </details>
      )}
    </div>
  );
}

function FlowCard({ flow, project, run }: { flow: FlowView; project: string; run?: FlowRunView }) {
  const task = useTask();
  const { name, inputs } = flow;
  const own = run?.project === project && run.name === name ? run : undefined;
  const start = submitTo(task, (field) => {
    const given = inputs.map((input) => [input.name, field(input.name)]);
    return perform('relay', { command: 'runFlow', project, name, inputs: Object.fromEntries(given) });
  });
  return (
    <form class="card stack" aria-label={`Flow ${name}`} onSubmit={start}>
      <div class="row">
        <div class="grow">
          <h2 class="clip">{name}</h2>
          {!flow.problem && (
            <p class="muted">{[flow.description, plural(flow.steps, 'step')].filter(Boolean).join(' · ')}</p>
          )}
        </div>
        <p role="status" class={own && `state ${RUN_STATES[own.state][1]}`}>
          {own && RUN_STATES[own.state][0]}
        </p>
        {own?.state === 'running' ? (
          <button key="cancel" type="button" onClick={() => task.run(() => perform('relay', { command: 'cancelRun' }))}>
            <Icon name="stop" /> Cancel
          </button>
        ) : (
          <button type="submit" disabled={run?.state === 'running' || Boolean(flow.problem)}>
            <Icon name="play" /> Run
          </button>
        )}
      </div>
      {flow.problem && <p class="problem words">{flow.problem}</p>}
      {inputs.map((input) => (
        <label key={input.name}>
          <span class="muted">{input.name}</span>
          <input
            name={input.name}
            {...(input.secret ? { type: 'password' } : { type: 'text' })}
            defaultValue={input.default}
            required={input.default === undefined}
            autocomplete="off"
          />
        </label>
      ))}
      {own?.report && <Report text={own.report} />}
      <Problem task={task} />
    </form>
  );
}

export function Flows({ relay: { projects, recording, run } }: { relay: PanelState }) {
  const listing = useTask();
  const starting = useTask();
  const current = useCurrentTab();
  const [chosen, choose] = useState<string>();
  const [flows, setFlows] = useState<FlowView[]>();
  const [savedAs, setSavedAs] = useState<string>();
  const project = recording?.project ?? chosen ?? projects[0];

  useEffect(() => {
    if (!project) return;
    const list = () =>
      listing.run(async () => setFlows((await perform('relay', { command: 'listFlows', project })).flows));
    void list();
    window.addEventListener('focus', list);
    return () => window.removeEventListener('focus', list);
  }, [project, savedAs]);

  if (!project) {
    return (
      <div class="empty">
        <h2>No project yet</h2>
        <p class="muted">
          Flows are kept in a project's folder. Let an agent work from one, or run <code>tabwire sessions</code> in it.
        </p>
      </div>
    );
  }
  const record = async () => {
    if (!current?.isWebPage) throw new Error('Go to the web page where the task starts, then press Record.');
    setSavedAs(undefined);
    await perform('record', current.id, project);
  };
  return (
    <>
      <div class="row">
        <select
          aria-label="Project"
          title={project}
          value={project}
          disabled={Boolean(recording)}
          onChange={(event) => choose(event.currentTarget.value)}
        >
          {projects.map((path) => (
            <option key={path} value={path}>
              {projects.filter((other) => folderName(other) === folderName(path)).length > 1 ? path : folderName(path)}
            </option>
          ))}
        </select>
        <button type="button" disabled={Boolean(recording) || starting.busy} onClick={() => starting.run(record)}>
          <Icon name="record" /> Record this tab
        </button>
      </div>
      <Problem task={starting} />
      <Problem task={listing} />
      {recording && <Recording steps={recording.steps} onSaved={setSavedAs} />}
      {savedAs && (
        <p class="muted" role="status">
          Saved as <code>{savedAs}</code>
        </p>
      )}
      {flows?.map((flow) => (
        <FlowCard key={`${project} ${flow.name}`} flow={flow} project={project} run={run} />
      ))}
      {flows?.length === 0 && !recording && (
        <div class="empty">
          <h2>No flows in this project</h2>
          <p class="muted">Record yourself doing a task once. It then replays here, from an agent or in CI.</p>
        </div>
      )}
    </>
  );
}
