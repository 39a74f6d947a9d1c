import { useState } from 'preact/hooks';
import type { LinkView } from '../user/view.ts';
import { perform, useView } from '../views/background.ts';
import { Icon } from '../views/icon.tsx';
import { Problem, useTask } from '../views/task.tsx';
import { Access } from './access.tsx';
import { Flows } from './flows.tsx';
import { Hints } from './hints.tsx';
import { LinkGuide } from './link-guide.tsx';
import { Requests } from './requests.tsx';
import { Sessions } from './sessions.tsx';

const SECTIONS = ['Sessions', 'Hints', 'Flows', 'Access'] as const;
type Section = (typeof SECTIONS)[number];

const LINK_WORDS: Record<LinkView['state'], [words: string, tone: string]> = {
  connected: ['Connected', 'good'],
  connecting: ['Connecting', 'warn'],
  down: ['Relay not running', 'warn'],
  unpaired: ['Not paired', 'warn'],
  refused: ['Cannot connect', 'bad'],
};

function SectionTabs(props: { shown: Section; counts: Partial<Record<Section, number>>; show(next: Section): void }) {
  const onKeyDown = ({ key }: KeyboardEvent) => {
    const index = SECTIONS.indexOf(props.shown);
    const to = { ArrowLeft: index - 1, ArrowRight: (index + 1) % SECTIONS.length, Home: 0, End: -1 }[key];
    const next = to === undefined ? undefined : SECTIONS.at(to);
    if (!next) return;
    props.show(next);
    document.getElementById(next)?.focus();
  };
  return (
    <div role="tablist" aria-label="Sections" onKeyDown={onKeyDown}>
      {SECTIONS.map((section) => (
        <button
          key={section}
          id={section}
          type="button"
          role="tab"
          aria-selected={section === props.shown}
          tabIndex={section === props.shown ? 0 : -1}
          onClick={() => props.show(section)}
        >
          {section}
          {Boolean(props.counts[section]) && <span class="count">{props.counts[section]}</span>}
        </button>
      ))}
    </div>
  );
}

export function App() {
  const view = useView();
  const [shown, show] = useState<Section>('Sessions');
  const stopping = useTask();
  if (!view) return null;
  const { link, relay, unsent } = view;
  const [words, tone] = LINK_WORDS[link.state];
  const openHints = unsent.length + (relay?.hints.filter(({ state }) => state !== 'answered').length ?? 0);
  return (
    <>
      <header class="row">
        <h1 class="unseen">Tabwire</h1>
        <p role="status" class={`state ${tone}`}>
          {words}
        </p>
        {relay && relay.sessions.length > 0 && (
          <button
            type="button"
            class="danger"
            disabled={relay.sessions.every(({ state }) => state === 'stopped')}
            onClick={() => stopping.run(() => perform('relay', { command: 'stopAll' }))}
          >
            <Icon name="stop" /> Stop all
          </button>
        )}
      </header>
      <main class="stack">
        <Problem task={stopping} />
        {relay ? (
          <>
            <Requests relay={relay} />
            <SectionTabs shown={shown} show={show} counts={{ Sessions: relay.sessions.length, Hints: openHints }} />
            <div role="tabpanel" aria-labelledby={shown} class="stack">
              {shown === 'Sessions' && <Sessions sessions={relay.sessions} />}
              {shown === 'Hints' && <Hints view={view} />}
              {shown === 'Flows' && <Flows relay={relay} />}
              {shown === 'Access' && <Access relay={relay} link={link} />}
            </div>
          </>
        ) : (
          <>
            <LinkGuide link={link} />
            {link.state !== 'unpaired' && <Hints view={view} />}
          </>
        )}
      </main>
    </>
  );
}
