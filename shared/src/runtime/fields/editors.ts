// Editors keep a model of their own. Clipboard events reach it whole, and these carry their own data:
// the system's clipboard is neither read nor written.
import { element, type NodeKey } from '../nodes.ts';

function send(el: Element, type: 'paste' | 'copy', clipboardData: DataTransfer): boolean {
  const event = new ClipboardEvent(type, { clipboardData, bubbles: true, cancelable: true, composed: true });
  return !el.dispatchEvent(event);
}

/** One paragraph a line. Pasted as plain text, empty lines and indents are lost in some editors. */
function paragraphs(text: string): string {
  const holder = document.createElement('div');
  for (const line of text.split('\n')) {
    const paragraph = holder.appendChild(document.createElement('p'));
    paragraph.style.whiteSpace = 'pre-wrap';
    paragraph.textContent = line;
  }
  return holder.innerHTML;
}

/** Offers the text to the editor as a paste over its selection. Says whether the editor took it. */
export function pasteText(key: NodeKey, text: string): boolean {
  const el = element(key);
  const offer = (extras: Record<string, string>) => {
    const data = new DataTransfer();
    for (const [type, content] of Object.entries({ 'text/plain': text, ...extras })) data.setData(type, content);
    return send(el, 'paste', data);
  };
  // Without a list of addresses, Monaco looks for one on the system's clipboard, and Chrome asks the user. This is empty.
  if (el.closest('.monaco-editor')) return offer({ 'text/uri-list': '#' });
  // Quill drops the indents of markup, and Slate takes a paste event only if it holds nothing but text.
  return (!el.matches('textarea,.cm-content,.ql-editor') && offer({ 'text/html': paragraphs(text) })) || offer({});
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
