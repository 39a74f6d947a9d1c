import type { Activity, SessionView } from '@tabwire/shared/link/panel';
import { useState } from 'preact/hooks';
import { perform } from '../views/background.ts';
import { Icon } from '../views/icon.tsx';
import { Problem, useTask } from '../views/task.tsx';
import { folderName, hostOf, timeOf } from '../views/words.ts';
import { useCurrentTab } from './current-tab.ts';

const SHORT_TIMELINE = 5;

function Timeline({ timeline }: { timeline: Activity[] }) {
  const [whole, setWhole] = useState(false);
  if (timeline.length === 0) return null;
  return (
    <div class="timeline">
      <ol aria-label="Latest actions">
        {timeline.slice(0, whole ? undefined : SHORT_TIMELINE).map(({ id, at, text, state, error }) => (
          <li key={id} class={state}>
            <time class="muted">{state === 'running' ? 'now' : timeOf(at)}</time>
            <div>
              {text}
              {error && <p class="problem">{error}</p>}
            </div>
          </li>
        ))}
      </ol>
      {timeline.length > SHORT_TIMELINE && (
        <button type="button" class="quiet" aria-expanded={whole} onClick={() => setWhole(!whole)}>
          {whole ? 'Show fewer' : `Show ${timeline.length - SHORT_TIMELINE} earlier`}
        </button>
      )}
    </div>
  );
}

function stateOf({ state, timeline }: SessionView): [words: string, tone: string] {
  if (state === 'paused') return ['Paused', 'warn'];
  if (state === 'stopped') return ['Stopped', 'bad'];
  return timeline.some((activity) => activity.state === 'running') ? ['Working', 'busy'] : ['Idle', 'idle'];
}

function SessionCard({ session, lendable }: { session: SessionView; lendable?: number }) {
  const task = useTask();
  const { name, client, project, state, tabs } = session;
  const [words, tone] = stateOf(session);
  const control = (action: 'pause' | 'resume' | 'stop' | 'end') => () =>
    task.run(() => perform('relay', { command: 'control', session: name, action }));
  return (
    <article class="card stack" aria-label={`Session ${name}`}>
      <div>
        <div class="row">
          <h2 class="grow clip">{client ?? 'Agent'}</h2>
          <p class={`state ${tone}`}>{words}</p>
        </div>
        <p class="muted clip" title={project}>
          {folderName(project)} · {name}
          {session.elsewhere && ' · in another browser'}
        </p>
      </div>
      {tabs.length > 0 && (
        <ul class="tabs" aria-label="Tabs">
          {tabs.map(({ id, title, url, lent }) => (
            <li key={id} class="row">
              <button
                type="button"
                class="quiet grow"
                title={url}
                onClick={() => task.run(() => perform('showTab', Number(id)))}
              >
                <Icon name="tab" />
                <span class="clip">{title || hostOf(url) || 'New tab'}</span>
              </button>
              <button type="button" class="quiet" onClick={() => task.run(() => perform('takeBack', Number(id)))}>
                {lent ? 'Take back' : 'Keep'}
              </button>
            </li>
          ))}
        </ul>
      )}
      <Timeline timeline={session.timeline} />
      <div class="row wrap">
        <button type="button" onClick={control(state === 'running' ? 'pause' : 'resume')}>
          <Icon name={state === 'running' ? 'pause' : 'play'} />
          {state === 'running' ? 'Pause' : 'Resume'}
        </button>
        <button type="button" class="danger" onClick={control(state === 'stopped' ? 'end' : 'stop')}>
          <Icon name={state === 'stopped' ? 'close' : 'stop'} />
          {state === 'stopped' ? 'End and close tabs' : 'Stop'}
        </button>
        <span class="grow" />
        {lendable !== undefined && session.isAgent && !session.elsewhere && state !== 'stopped' && (
          <button type="button" onClick={() => task.run(() => perform('lend', lendable, name))}>
            Lend this tab
          </button>
        )}
      </div>
      <Problem task={task} />
    </article>
  );
}

export function Sessions({ sessions }: { sessions: SessionView[] }) {
  const current = useCurrentTab();
  const isHeld = sessions.some(({ tabs }) => tabs.some(({ id }) => id === String(current?.id)));
  if (sessions.length === 0) {
    return (
      <div class="empty">
        <h2>No agent is at work</h2>
        <p class="muted">
          Ask yours to open a page, or try <code>tabwire navigate example.com</code>.
        </p>
      </div>
    );
  }
  return (
    <>
      {sessions.map((session) => (
        <SessionCard
          key={session.name}
          session={session}
          lendable={current?.isWebPage && !isHeld ? current.id : undefined}
        />
      ))}
    </>
  );
}
