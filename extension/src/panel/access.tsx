import type { GrantView, ModeView, PanelState } from '@tabwire/shared/link/panel';
import type { LinkView } from '../user/view.ts';
import { perform } from '../views/background.ts';
import { Problem, submitTo, useTask } from '../views/task.tsx';
import { sessionLabel } from '../views/words.ts';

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
              <p>{grant.subject}</p>
              <p class="muted clip">
                {grant.session ? `For ${sessionLabel(grant.session, relay.sessions)}` : 'Always'}
              </p>
            </div>
            <p class={`state ${grant.allow ? 'good' : 'bad'}`}>{grant.allow ? 'Allowed' : 'Denied'}</p>
            <button
              type="button"
              class="quiet"
              aria-label={`Revoke ${grant.subject}`}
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
  const granting = useTask();
  const renaming = useTask();
  const grantSite = submitTo(granting, async (field, form) => {
    const grant = { kind: 'site', subject: field('site').trim(), allow: field('verdict') === 'allow' } as const;
    await perform('relay', { command: 'grant', grant });
    form.reset();
  });
  return (
    <>
      <Modes current={relay.mode} />
      <section class="card stack">
        <h2>Sites</h2>
        <p class="muted">Sites on this computer are allowed. Any other asks you once.</p>
        <GrantList relay={relay} kind="site" />
        <form class="row" onSubmit={grantSite}>
          <input name="site" aria-label="Site" placeholder="*.example.com" autocomplete="off" required />
          <button type="submit" name="verdict" value="allow">
            Allow
          </button>
          <button type="submit" name="verdict" value="deny">
            Deny
          </button>
        </form>
        <Problem task={granting} />
      </section>
      <section class="card stack">
        <h2>Sensitive data</h2>
        <p class="muted">Cookies, stored values, the clipboard and raw debugging each ask you first.</p>
        <GrantList relay={relay} kind="sensitive" />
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
