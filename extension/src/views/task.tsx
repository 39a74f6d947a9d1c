import { messageOf } from '@tabwire/shared/errors';
import { useState } from 'preact/hooks';

export interface Task {
  busy: boolean;
  error?: string;
  run(work: () => Promise<unknown>): Promise<void>;
}

/** Runs what a control asks for, and keeps its failure to show beside that control. */
export function useTask(): Task {
  const [state, setState] = useState<Omit<Task, 'run'>>({ busy: false });
  const run = async (work: () => Promise<unknown>) => {
    setState({ busy: true });
    try {
      await work();
      setState({ busy: false });
    } catch (error) {
      setState({ busy: false, error: messageOf(error) });
    }
  };
  return { ...state, run };
}

export function Problem({ task }: { task: Task }) {
  return task.error ? (
    <p class="problem" role="alert">
      {task.error}
    </p>
  ) : null;
}

/** A form's submit handler that runs `work` with a reader of the form's fields. */
export function submitTo(
  task: Task,
  work: (field: (name: string) => string, form: HTMLFormElement) => Promise<unknown>,
) {
  return (event: SubmitEvent & { currentTarget: HTMLFormElement }) => {
    event.preventDefault();
    const form = event.currentTarget;
    const data = new FormData(form, event.submitter);
    if (!task.busy) void task.run(() => work((name) => String(data.get(name) ?? ''), form));
  };
}
