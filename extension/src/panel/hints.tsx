import type { HintView } from '@tabwire/shared/link/panel';
import { useEffect, useState } from 'preact/hooks';
import { HINT_COMMAND, type View } from '../user/view.ts';
import { perform } from '../views/background.ts';
import { Icon } from '../views/icon.tsx';
import { Problem, useTask } from '../views/task.tsx';
import { hostOf, sessionLabel, timeOf } from '../views/words.ts';
import { useCurrentTab } from './current-tab.ts';

const STATES = { queued: ['Queued', 'warn'], delivered: ['Delivered', 'idle'], answered: ['Answered', 'good'] };

function HintCard({ hint, to, remove }: { hint: HintView; to: string; remove(): Promise<unknown> }) {
  const task = useTask();
  const [words, tone] = STATES[hint.state];
  return (
    <li class="card stack">
      <div class="row">
        <p class={`state ${tone}`}>{words}</p>
        <p class="muted grow clip" title={hint.url}>
          {timeOf(hint.at)} · {hostOf(hint.url)}
        </p>
        <button
          type="button"
          class="quiet"
          aria-label={hint.state === 'queued' ? 'Withdraw hint' : 'Remove hint'}
          onClick={() => task.run(remove)}
        >
          <Icon name="close" />
        </button>
      </div>
      {hint.text && <p class="words">{hint.text}</p>}
      {hint.picks.length > 0 && <p class="muted">{hint.picks.join(', ')}</p>}
      {hint.answer === undefined ? (
        <p class="muted">To {to}</p>
      ) : (
        <div class="answer">
          <p class="muted">{to}</p>
          <p class="words">{hint.answer}</p>
        </div>
      )}
      <Problem task={task} />
    </li>
  );
}

export function Hints({ view: { relay, unsent } }: { view: View }) {
  const task = useTask();
  const current = useCurrentTab();
  const [shortcut, setShortcut] = useState<string>();
  useEffect(() => {
    void chrome.commands.getAll().then((all) => setShortcut(all.find(({ name }) => name === HINT_COMMAND)?.shortcut));
  }, []);
  const { hints = [], sessions = [] } = relay ?? {};
  return (
    <>
      <div class="row">
        <button
          type="button"
          class="primary"
          onClick={() => current && task.run(() => perform('openModal', current.id))}
        >
          <Icon name="point" /> New hint
        </button>
        <span class="grow" />
        <button
          type="button"
          class="quiet"
          onClick={() => chrome.tabs.create({ url: 'chrome://extensions/shortcuts' })}
        >
          {shortcut && <kbd>{shortcut}</kbd>} {shortcut ? 'Change' : 'Set a shortcut'}
        </button>
      </div>
      <Problem task={task} />
      {hints.length + unsent.length === 0 ? (
        <div class="empty">
          <h2>No hints yet</h2>
          <p class="muted">Point at anything on a page and say what you want. The agent's answer comes back here.</p>
        </div>
      ) : (
        <ul class="stack" aria-label="Hints">
          {unsent.map((hint) => (
            <HintCard
              key={hint.key}
              hint={{ ...hint, picks: [], state: 'queued' }}
              to="the next agent, once the relay runs"
              remove={() => perform('discardHint', hint.key)}
            />
          ))}
          {hints.map((hint) => (
            <HintCard
              key={hint.key}
              hint={hint}
              to={hint.session ? sessionLabel(hint.session, sessions) : 'the next agent that calls'}
              remove={() => perform('relay', { command: 'removeHint', key: hint.key })}
            />
          ))}
        </ul>
      )}
    </>
  );
}
