import type { LinkView } from '../user/view.ts';
import { perform } from '../views/background.ts';
import { Problem, submitTo, useTask } from '../views/task.tsx';

function PairingForm() {
  const task = useTask();
  return (
    <form class="stack" onSubmit={submitTo(task, (field) => perform('pair', field('code')))}>
      <div class="row">
        <input name="code" aria-label="Pairing code" placeholder="Pairing code" autocomplete="off" required />
        <button type="submit" class="primary">
          Pair
        </button>
      </div>
      <Problem task={task} />
    </form>
  );
}

/** The first-run guide, and the fix for each way in which the link can be down. */
export function LinkGuide({ link }: { link: LinkView }) {
  const task = useTask();
  if (link.state === 'unpaired') {
    return (
      <section class="card stack">
        <h2>Let an agent work in this browser</h2>
        <p>
          It gets a tab group of its own, in the background. You see what it does here, and can stop it at any time.
        </p>
        <ol class="steps stack">
          <li>
            Run <code>tabwire setup</code> where your agent runs. It prints the line to add to your agent.
          </li>
          <li>
            Run <code>tabwire pair</code> there, and paste the code below.
          </li>
        </ol>
        <PairingForm />
      </section>
    );
  }
  return (
    <section class="card stack">
      <h2>{link.state === 'refused' ? 'The relay and this browser do not agree' : 'Waiting for the relay'}</h2>
      {link.problem ? (
        <p>{link.problem}</p>
      ) : (
        <p>
          It starts by itself when an agent first uses Tabwire. To start it now, run <code>tabwire relay start</code>.
          If it is running, <code>tabwire doctor</code> says what is wrong.
        </p>
      )}
      <div class="row">
        <button type="button" onClick={() => task.run(() => perform('reconnect'))}>
          Try again
        </button>
      </div>
      <Problem task={task} />
      <details open={link.state === 'refused'}>
        <summary>Pair by code</summary>
        <div class="stack">
          <p class="muted">
            <code>tabwire pair</code> prints the code.
          </p>
          <PairingForm />
        </div>
      </details>
    </section>
  );
}
