import type { AgentQuestion, Approval, ApprovalQuestion, PanelState } from '@tabwire/shared/link/panel';
import { useEffect, useState } from 'preact/hooks';
import { headingOf } from '../user/request-words.ts';
import { perform } from '../views/background.ts';
import { Icon } from '../views/icon.tsx';
import { Problem, submitTo, useTask } from '../views/task.tsx';
import { sessionLabel } from '../views/words.ts';
import { useCurrentTab } from './current-tab.ts';

/** A prompt can slide under a click that was meant for something else, so it takes none at first. */
const ARMING_MS = 500;

function ApprovalBody({ request, place }: { request: ApprovalQuestion & { id: string }; place: number }) {
  const task = useTask();
  const [armedAt, setArmedAt] = useState<number>();
  useEffect(() => {
    const timer = setTimeout(() => setArmedAt(place), ARMING_MS);
    return () => clearTimeout(timer);
  }, [place]);
  const choices: [Approval, string][] =
    request.kind === 'write'
      ? [
          ['session', 'Allow once'],
          ['deny', 'Deny'],
        ]
      : [
          ['session', 'This session'],
          ['always', 'Always'],
          ['deny', 'Deny'],
        ];
  return (
    <>
      {request.detail !== request.subject && <p class="words">{request.detail}</p>}
      <div class="row wrap">
        {choices.map(([approval, label], index) => (
          <button
            key={approval}
            type="button"
            class={index === 0 ? 'primary' : undefined}
            disabled={armedAt !== place}
            onClick={() => task.run(() => perform('relay', { command: 'approve', id: request.id, approval }))}
          >
            {label}
          </button>
        ))}
      </div>
      <Problem task={task} />
    </>
  );
}

function QuestionBody({ request }: { request: AgentQuestion & { id: string } }) {
  const task = useTask();
  const current = useCurrentTab();
  const { id, kind, tab, choices = [] } = request;
  const reply = (text: string, declined = false) => perform('relay', { command: 'reply', id, text, declined });
  const point = async () => {
    const tabId = tab ? Number(tab) : current?.id;
    if (tabId === undefined) return;
    await perform('showTab', tabId);
    await perform('openModal', tabId);
  };
  return (
    <form class="stack" onSubmit={submitTo(task, (field) => reply(field('reply')))}>
      <p class="words">{request.message}</p>
      {choices.length > 0 && (
        <div class="row wrap choices">
          {choices.map((choice) => (
            <button key={choice} type="button" onClick={() => task.run(() => reply(choice))}>
              {choice}
            </button>
          ))}
        </div>
      )}
      {kind === 'ask' && <input name="reply" aria-label="Reply" placeholder="Reply (optional)" autocomplete="off" />}
      <div class="row wrap">
        {kind === 'pick' ? (
          <button type="button" class="primary" onClick={() => task.run(point)}>
            <Icon name="point" /> Point at it
          </button>
        ) : (
          <>
            {tab && (
              <button type="button" onClick={() => task.run(() => perform('showTab', Number(tab)))}>
                Go to tab
              </button>
            )}
            <button type="submit" class="primary">
              Done
            </button>
          </>
        )}
        <span class="grow" />
        <button
          type="button"
          class="quiet"
          onClick={({ currentTarget }) =>
            task.run(() => reply(currentTarget.form?.querySelector('input')?.value ?? '', true))
          }
        >
          Decline
        </button>
      </div>
      <Problem task={task} />
    </form>
  );
}

/** What waits for the user, above every section. */
export function Requests({ relay }: { relay: PanelState }) {
  return (
    <div class="stack requests" aria-live="polite">
      {relay.requests.map((request, place) => (
        <article key={request.id} class="card stack request">
          <div>
            <h2>{headingOf(request)}</h2>
            <p class="muted">{sessionLabel(request.session, relay.sessions)}</p>
          </div>
          {'message' in request ? <QuestionBody request={request} /> : <ApprovalBody request={request} place={place} />}
        </article>
      ))}
    </div>
  );
}
