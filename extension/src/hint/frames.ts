import { type FromPicker, PICKER_PORT, type ToPicker } from '../picker/messages.ts';

/** The pickers in the frames of the modal's tab. Each stops by itself when its port closes. */
export class Frames {
  private readonly ports = new Map<string, chrome.runtime.Port>();
  private top?: string;

  constructor(
    private readonly tabId: number,
    private readonly onMessage: (message: FromPicker, documentId: string) => void,
  ) {}

  /** Starts a picker in every frame that has none. */
  async reach(): Promise<void> {
    const everywhere = { target: { tabId: this.tabId, allFrames: true }, injectImmediately: true };
    const [frames] = await Promise.all([
      chrome.scripting.executeScript({ ...everywhere, files: ['picker.js'] }),
      chrome.scripting.executeScript({ ...everywhere, files: ['component-probe.js'], world: 'MAIN' }),
    ]);
    for (const { documentId, frameId } of frames) {
      if (this.ports.has(documentId)) continue;
      const port = chrome.tabs.connect(this.tabId, { name: PICKER_PORT, documentId });
      port.onMessage.addListener((message: FromPicker) => this.onMessage(message, documentId));
      port.onDisconnect.addListener(() => {
        // Reading the error marks it as handled: a frame may go at any time.
        void chrome.runtime.lastError;
        this.ports.delete(documentId);
      });
      this.ports.set(documentId, port);
      if (frameId === 0) this.top = documentId;
    }
  }

  /** Leaves the picks on offer for a hint. Once it resolves, every frame takes input again. */
  async finish(hintKey: string, ids: string[]): Promise<void> {
    const closing = [...this.ports.values()].map((port) => new Promise((done) => port.onDisconnect.addListener(done)));
    this.tellAll({ type: 'finish', hintKey, ids });
    await Promise.all(closing);
  }

  has(documentId: string): boolean {
    return this.ports.has(documentId);
  }

  /** To the top frame, unless another is named. */
  tell(message: ToPicker, documentId = this.top): void {
    if (documentId) this.ports.get(documentId)?.postMessage(message);
  }

  tellAll(message: ToPicker): void {
    for (const port of this.ports.values()) port.postMessage(message);
  }
}
