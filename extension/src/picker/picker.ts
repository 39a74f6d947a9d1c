// The content script, injected into a tab's frames only when the user asks for the hint modal.
import { Layer } from './layer.ts';
import { type ModalMessage, PICKER_PORT } from './messages.ts';
import { ModalFrame } from './modal-frame.ts';
import { Picking } from './picking.ts';
import { Picks } from './picks.ts';

const SENT_HEIGHT_PX = 68;
// A symbol, because an element's id can pose as any named global.
const INSTALLED = Symbol.for('tabwire.picker');

if (!(INSTALLED in globalThis)) {
  Reflect.set(globalThis, INSTALLED, true);
  const layer = new Layer();
  const modal = new ModalFrame(layer);
  const picks = new Picks();
  chrome.runtime.onMessage.addListener((message: ModalMessage, _sender, respond) => {
    if (message.type === 'openModal') modal.open(message.url);
    else if (message.type === 'shrinkModal') modal.resize(SENT_HEIGHT_PX);
    else modal.close();
    respond();
  });
  chrome.runtime.onConnect.addListener((port) => {
    if (port.name === PICKER_PORT) new Picking(port, picks, layer, modal);
  });
  window.addEventListener('pagehide', () => modal.close());
}
