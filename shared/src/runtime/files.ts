import { element, keyOf, type NodeKey } from './nodes.ts';
import { CONTROLS } from './roles.ts';
import { isDisabled } from './states.ts';
import { activeElement } from './tree.ts';

export interface FileBytes {
  name: string;
  mimeType: string;
  base64: string;
}

export interface FileInput {
  key: NodeKey;
  multiple: boolean;
  disabled: boolean;
}

/** Files are built in the page from bytes, which works without file-URL access and in a remote browser. */
function transferOf(files: FileBytes[]): DataTransfer {
  const transfer = new DataTransfer();
  for (const { name, mimeType, base64 } of files) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    transfer.items.add(new File([bytes], name, { type: mimeType }));
  }
  return transfer;
}

/** The file input that an element is, labels or wraps. */
export function fileInputOf(key: NodeKey): FileInput | undefined {
  const el = element(key);
  const inner = el.querySelectorAll('input[type=file]');
  const input = el instanceof HTMLLabelElement ? el.control : inner.length === 1 ? inner[0] : el;
  if (!(input instanceof HTMLInputElement) || input.type !== 'file') return undefined;
  return { key: keyOf(input), multiple: input.multiple, disabled: isDisabled(input) };
}

export function isButtonLike(key: NodeKey): boolean {
  const el = element(key);
  return (
    (el.matches(CONTROLS) && !el.matches('textarea,[contenteditable],[role=textbox]')) ||
    getComputedStyle(el).cursor === 'pointer'
  );
}

export function setFiles(key: NodeKey, files: FileBytes[]): void {
  const input = element(key) as HTMLInputElement;
  input.files = transferOf(files).files;
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Returns whether the page took the files, which it shows by cancelling the event. */
export function dropFiles(key: NodeKey, files: FileBytes[]): boolean {
  const el = element(key);
  const { x, y, width, height } = el.getBoundingClientRect();
  const init = {
    bubbles: true,
    cancelable: true,
    composed: true,
    clientX: x + width / 2,
    clientY: y + height / 2,
    dataTransfer: transferOf(files),
  };
  el.dispatchEvent(new DragEvent('dragenter', init));
  if (!el.dispatchEvent(new DragEvent('dragover', init))) return !el.dispatchEvent(new DragEvent('drop', init));
  el.dispatchEvent(new DragEvent('dragleave', init));
  return false;
}

/** Returns whether the page claimed the paste. One that reads the files need not. */
export function pasteFiles(key: NodeKey, files: FileBytes[]): boolean {
  const el = element(key);
  if (el instanceof HTMLElement && !el.contains(activeElement() ?? null)) el.focus();
  return !el.dispatchEvent(
    new ClipboardEvent('paste', { bubbles: true, cancelable: true, composed: true, clipboardData: transferOf(files) }),
  );
}
