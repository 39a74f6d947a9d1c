import type { GrantView, ModeView, PanelState } from '@tabwire/shared/link/panel';
import type { ComponentChildren } from 'preact';
import { SENSITIVE, sensitiveWords } from '../user/request-words.ts';
import type { LinkView } from '../user/view.ts';
import { perform } from '../views/background.ts';
import { Problem, submitTo, useTask } from '../views/task.tsx';
import { capitalised, sessionLabel } from '../views/words.ts';

const MODES: [ModeView, string, string][] = [
  ['normal', 'Normal', 'Agents read and act on the sites you allow.'],
  ['confirm', 'Confirm each write', 'You approve every click, entry and script.'],
  ['read-only', 'Read-only', 'Agents open and read pages, and change nothing.'],
];

function Modes({ current }: { current: ModeView }) {
  const task = useTask();
  return (
    <div class="card stack" role="radiogroup" aria-labelledby="mode">
      <h2 id="mode">Mode</h2>
      {MODES.map(([mode, title, meaning]) => (
        <label key={mode} class="row option">
          <input
            type="radio"
            name="mode"
            checked={mode === current}
            onChange={() => task.run(() => perform('relay', { command: 'setMode', mode }))}
          />
          <span>
            {title}
            <span class="muted">{meaning}</span>
          </span>
        </label>
      ))}
      <Problem task={task} />
    </div>
  );
}

function wordsFor({ kind, subject }: GrantView): string {
  return kind === 'site' ? subject : sensitiveWords(subject);
}

/** Sets a grant in advance, for the `subject` field that it is given. */
function GrantForm({ kind, children }: { kind: GrantView['kind']; children: ComponentChildren }) {
  const task = useTask();
  const submit = submitTo(task, async (field, form) => {
    const grant = { kind, subject: field('subject').trim(), allow: field('verdict') === 'allow' };
    await perform('relay', { command: 'grant', grant });
    form.reset();
  });
  return (
    <>
      <form class="row" onSubmit={submit}>
        {children}
        <button type="submit" name="verdict" value="allow">
          Allow
        </button>
        <button type="submit" name="verdict" value="deny">
          Deny
        </button>
      </form>
      <Problem task={task} />
    </>
  );
}

function GrantList({ relay, kind }: { relay: PanelState; kind: GrantView['kind'] }) {
  const task = useTask();
  const grants = relay.grants.filter((grant) => grant.kind === kind);
  if (grants.length === 0) return null;
  return (
    <>
      <ul class="stack">
        {grants.map((grant) => (
          <li key={`${grant.session} ${grant.subject}`} class="row">
            <div class="grow">
              <p>{kind === 'site' ? grant.subject : capitalised(wordsFor(grant))}</p>
              <p class="muted clip">
                {grant.session ? `For ${sessionLabel(grant.session, relay.sessions)}` : 'Always'}
              </p>
            </div>
            <p class={`state ${grant.allow ? 'good' : 'bad'}`}>{grant.allow ? 'Allowed' : 'Denied'}</p>
            <button
              type="button"
              class="quiet"
              aria-label={`Revoke ${wordsFor(grant)}`}
              onClick={() => task.run(() => perform('relay', { command: 'revoke', grant }))}
            >
              Revoke
            </button>
          </li>
        ))}
      </ul>
      <Problem task={task} />
    </>
  );
}

export function Access({ relay, link }: { relay: PanelState; link: LinkView }) {
  const renaming = useTask();
  return (
    <>
      <Modes current={relay.mode} />
      <section class="card stack">
        <h2>Sites</h2>
        <p class="muted">Sites on this computer are allowed. Any other asks you once.</p>
        <GrantList relay={relay} kind="site" />
        <GrantForm kind="site">
          <input name="subject" aria-label="Site" placeholder="*.example.com" autocomplete="off" required />
        </GrantForm>
      </section>
      <section class="card stack">
        <h2>Sensitive data</h2>
        <p class="muted">Cookies, stored values, the clipboard and raw debugging each ask you first.</p>
        <GrantList relay={relay} kind="sensitive" />
        <GrantForm kind="sensitive">
          <select name="subject" aria-label="Kind of data">
            {Object.entries(SENSITIVE).map(([subject, words]) => (
              <option key={subject} value={subject}>
                {capitalised(words)}
              </option>
            ))}
          </select>
        </GrantForm>
      </section>
      <form class="card stack" onSubmit={submitTo(renaming, (field) => perform('rename', field('profile')))}>
        <h2>This browser's name</h2>
        <p class="muted">
          With several Chrome profiles connected, an agent chooses this one by <code>--browser {link.profile}</code>.
        </p>
        <div class="row">
          <input
            name="profile"
            aria-label="This browser's name"
            defaultValue={link.profile}
            autocomplete="off"
            required
          />
          <button type="submit">Rename</button>
        </div>
        <Problem task={renaming} />
      </form>
    </>
  );
}
