// Editors keep a model of their own. Clipboard events reach it whole, and these carry their own data:
// the system's clipboard is neither read nor written.
import { element, type NodeKey } from '../nodes.ts';
import { hasFocus } from './entry.ts';

function send(el: Element, type: 'paste' | 'copy', clipboardData: DataTransfer): boolean {
  const event = new ClipboardEvent(type, { clipboardData, bubbles: true, cancelable: true, composed: true });
  return !el.dispatchEvent(event);
}

/** One block a line. */
function markup(text: string, tag: 'p' | 'div'): string {
  const holder = document.createElement('div');
  for (const line of text.split('\n')) {
    const block = holder.appendChild(document.createElement(tag));
    block.style.whiteSpace = 'pre-wrap';
    block.append(line || (tag === 'div' ? document.createElement('br') : ''));
  }
  return holder.innerHTML;
}

/** Offers the text to the editor as a paste over its selection. Says whether the editor took it. */
export function pasteText(key: NodeKey, text: string, asMarkup = false): boolean {
  const el = element(key);
  const data = new DataTransfer();
  data.setData('text/plain', text);
  if (asMarkup) data.setData('text/html', markup(text, 'p'));
  // Given no list of addresses, Monaco looks for one on the system's clipboard, and Chrome asks the user.
  if (el.closest('.monaco-editor')) data.setData('text/uri-list', '# none');
  return send(el, 'paste', data);
}

/** Puts many lines over the selection in one edit. Typed in, they take time that grows with their number squared. */
export function insertLines(key: NodeKey, text: string): void {
  const el = element(key);
  if (!hasFocus(el)) return;
  if (!(el instanceof HTMLTextAreaElement)) return void document.execCommand('insertHTML', false, markup(text, 'div'));
  // Only the last character is typed, which has Chrome send its own events.
  const characters = [...(el.maxLength < 0 ? text : text.slice(0, el.maxLength))];
  const last = characters.pop();
  el.setRangeText(characters.join(''), el.selectionStart, el.selectionEnd, 'end');
  document.execCommand('insertText', false, last);
}

/** The selected text of a code editor, lines out of view included. */
export function selectedCode(key: NodeKey): string {
  const el = element(key);
  const data = new DataTransfer();
  if (send(el, 'copy', data)) return data.getData('text/plain');
  return el instanceof HTMLTextAreaElement ? el.value.slice(el.selectionStart, el.selectionEnd) : '';
}

/** Editors learn of a new selection from `selectionchange`, which Chrome sends in a later task. */
export function selectContent(key: NodeKey): Promise<void> {
  const el = element(key);
  // Typing over the selection is refused if that starts outside the editor's own blocks.
  if (el.isConnected) document.execCommand('selectAll');
  return new Promise((resolve) => requestAnimationFrame(() => resolve()));
}
