/** Sets up a field that takes the next copy or paste, and returns a function that gives the text exchanged. */
export default function prepare(toWrite: string | null): () => string | null {
  let exchanged: string | null = null;
  const field = document.body.appendChild(document.createElement('textarea'));
  field.addEventListener(toWrite === null ? 'paste' : 'copy', (event) => {
    event.preventDefault();
    if (toWrite !== null) event.clipboardData?.setData('text/plain', toWrite);
    exchanged = event.clipboardData?.getData('text/plain') ?? null;
  });
  field.value = ' ';
  field.focus();
  field.select();
  return () => exchanged;
}
