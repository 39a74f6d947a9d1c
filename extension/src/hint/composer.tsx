import type { SessionView } from '@tabwire/shared/link/panel';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Step } from '../picker/messages.ts';
import type { View } from '../user/view.ts';
import { Icon } from '../views/icon.tsx';
import { Problem, useTask } from '../views/task.tsx';
import { sessionLabel } from '../views/words.ts';
import type { Draft } from './draft.ts';
import { Grip } from './grip.tsx';
import { PickList } from './pick-list.tsx';

const SENT_SHOWN_MS = 900;

function stepFor({ altKey, shiftKey, key }: KeyboardEvent): Step | undefined {
  if (altKey && key === 'ArrowUp') return shiftKey ? 'previous' : 'parent';
  if (altKey && key === 'ArrowDown') return shiftKey ? 'next' : 'child';
  return undefined;
}

/** The modal is the only thing on the page that takes keys, so Tab goes round inside it. */
function keepTabInside(event: KeyboardEvent): void {
  const stops = [...document.querySelectorAll<HTMLElement>(':is(button, textarea, select, input):enabled')];
  if (document.activeElement !== stops.at(event.shiftKey ? 0 : -1)) return;
  event.preventDefault();
  stops.at(event.shiftKey ? -1 : 0)?.focus();
}

function lastActive(sessions: SessionView[]): SessionView | undefined {
  return sessions.toSorted((a, b) => (b.timeline[0]?.at ?? 0) - (a.timeline[0]?.at ?? 0))[0];
}

function Recipient({ sessions, chosen, draft }: { sessions: SessionView[]; chosen?: SessionView; draft: Draft }) {
  if (!chosen) return <p class="muted grow">No agent is here yet. The hint will wait.</p>;
  if (sessions.length === 1) return <p class="muted grow clip">To {sessionLabel(chosen.name, sessions)}</p>;
  return (
    <select
      class="grow"
      aria-label="Send to"
      value={chosen.name}
      onChange={(event) => draft.update({ session: event.currentTarget.value })}
    >
      {sessions.map(({ name }) => (
        <option key={name} value={name}>
          {sessionLabel(name, sessions)}
        </option>
      ))}
    </select>
  );
}

export function Composer({ view, draft }: { view: View; draft: Draft }) {
  const [{ text, picks, lend, session }, setContent] = useState(draft.content);
  const [outcome, setOutcome] = useState<string>();
  const task = useTask();
  const textBox = useRef<HTMLTextAreaElement>(null);

  // Sending lends the tab and settles the request, which must not rearrange the modal.
  const shown = useRef(view);
  if (!task.busy) shown.current = view;
  const tab = String(draft.tabId);
  const { sessions: all = [], requests = [] } = shown.current.relay ?? {};
  const sessions = all.filter(({ isAgent }) => isAgent);
  const request = requests.find((candidate) => candidate.kind === 'pick' && (candidate.tab ?? tab) === tab);
  const holder = all.find(({ tabs }) => tabs.some(({ id }) => id === tab));
  const chosen =
    sessions.find(({ name }) => name === (request?.session ?? session)) ??
    (holder?.isAgent ? holder : lastActive(sessions));
  const canLend = !draft.standalone && !holder && !chosen?.elsewhere;
  const ready = (text.trim() !== '' || picks.length > 0) && !task.busy && !outcome;

  const send = () =>
    task.run(async () => {
      await draft.send({ session: chosen?.name, request: request?.id, lend: canLend && lend });
      setOutcome(chosen ? `Sent to ${sessionLabel(chosen.name, sessions)}` : 'Saved for the next agent');
      setTimeout(() => draft.close(), SENT_SHOWN_MS);
    });

  useLayoutEffect(() => {
    draft.onChange = setContent;
    setContent(draft.content);
    const focus = () => textBox.current?.focus();
    focus();
    const observer = new ResizeObserver(() =>
      draft.frames.tell({ type: 'resize', height: document.body.offsetHeight }),
    );
    observer.observe(document.body);
    return () => observer.disconnect();
  }, [draft]);

  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      if (event.isComposing) return;
      const step = stepFor(event);
      if (event.key === 'Escape') draft.close();
      else if (event.key === 'Tab') keepTabInside(event);
      else if (step && !(event.target instanceof HTMLSelectElement)) {
        event.preventDefault();
        draft.step(step);
      }
    };
    window.addEventListener('keydown', onKey);
    return () => window.removeEventListener('keydown', onKey);
  }, [draft]);

  if (outcome) {
    return (
      <main class="sent">
        <h1>
          <span role="alert">{outcome}</span>
        </h1>
        <p class="muted">The answer will be in Tabwire's side panel.</p>
      </main>
    );
  }
  return (
    <main class="stack">
      <div class="row">
        <Grip draft={draft} title={request ? 'Your agent asks you to point' : 'Hint for your agent'} />
        <button type="button" class="quiet" aria-label="Close and keep the draft" onClick={() => draft.close()}>
          <Icon name="close" />
        </button>
      </div>
      {request?.kind === 'pick' && <p class="note words">{request.message}</p>}
      {draft.standalone ? (
        <p class="note">
          Chrome keeps extensions out of this page, so nothing on it can be picked and the tab cannot be lent. Your
          words and the page's address can still be sent.
        </p>
      ) : (
        <PickList draft={draft} />
      )}
      <textarea
        ref={textBox}
        aria-label="Your hint"
        placeholder={request ? 'Add a note, if you like' : 'What should the agent know or do?'}
        maxLength={10_000}
        value={text}
        onInput={(event) => draft.update({ text: event.currentTarget.value })}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
          event.preventDefault();
          if (ready) void send();
        }}
      />
      {canLend && (
        <label class="row">
          <input
            type="checkbox"
            role="switch"
            checked={lend}
            aria-checked={lend}
            onChange={(event) => draft.update({ lend: event.currentTarget.checked })}
          />
          Lend this tab, so the agent can act on it
        </label>
      )}
      <Problem task={task} />
      <div class="row">
        <Recipient sessions={request && chosen ? [chosen] : sessions} chosen={chosen} draft={draft} />
        <button type="button" class="primary" disabled={!ready} onClick={send}>
          Send <span aria-hidden="true">↵</span>
        </button>
      </div>
    </main>
  );
}
