// A hidden page with the two abilities that a service worker lacks: to outlive the worker, and to use the clipboard.
import { type ClipboardReply, type ClipboardRequest, OFFSCREEN_PORT } from './messages.ts';

const RECONNECT_MS = 100;

// `navigator.clipboard` needs the focus, which this page never has.
function exchangeClipboard({ text }: ClipboardRequest): ClipboardReply {
  const command = text === undefined ? 'paste' : 'copy';
  const reply = { text: text ?? '', ok: false };
  const field = document.body.appendChild(document.createElement('textarea'));
  field.addEventListener(command, (event) => {
    event.preventDefault();
    if (text === undefined) reply.text = event.clipboardData?.getData('text/plain') ?? '';
    else event.clipboardData?.setData('text/plain', text);
    reply.ok = true;
  });
  field.value = ' ';
  field.select();
  document.execCommand(command);
  field.remove();
  return reply;
}

/** Connecting starts a stopped worker at once, where an alarm would take 30 s. */
function connect(): void {
  const port = chrome.runtime.connect({ name: OFFSCREEN_PORT });
  port.onMessage.addListener((request: ClipboardRequest) => port.postMessage(exchangeClipboard(request)));
  port.onDisconnect.addListener(() => {
    // Reading the error keeps Chrome from logging it.
    void chrome.runtime.lastError;
    setTimeout(connect, RECONNECT_MS);
  });
}

connect();
