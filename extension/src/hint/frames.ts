import { type FromPicker, PICKER_PORT, type ToPicker } from '../picker/messages.ts';

/** An iframe that hangs must not keep the user from writing or sending. */
const PATIENCE_MS = 3000;

function withPatience(work: Promise<unknown>[]): Promise<unknown> {
  return Promise.race([Promise.all(work), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
}

/** The pickers in the frames of the modal's tab. Each stops by itself when its port closes. */
export class Frames {
  private readonly ports = new Map<string, chrome.runtime.Port>();
  /** The documents whose pickers run or are on their way. */
  private readonly reached = new Set<string>();
  private top?: string;

  constructor(
    private readonly tabId: number,
    private readonly onMessage: (message: FromPicker, documentId: string) => void,
    private readonly onStarted: () => void,
  ) {}

  /** Starts a picker in every frame that has none. */
  async reach(): Promise<void> {
    const all = (await chrome.webNavigation.getAllFrames({ tabId: this.tabId })) ?? [];
    const frames = all.filter(
      ({ documentId, documentLifecycle }) => documentLifecycle === 'active' && !this.reached.has(documentId),
    );
    this.top = all.find(({ frameId }) => frameId === 0)?.documentId;
    await withPatience(frames.map(({ documentId }) => this.start(documentId)));
  }

  /** Leaves the picks on offer for a hint. Once it resolves, every frame takes input again. */
  async finish(hintKey: string, ids: string[]): Promise<void> {
    const closing = [...this.ports.values()].map((port) => new Promise((done) => port.onDisconnect.addListener(done)));
    this.tellAll({ type: 'finish', hintKey, ids });
    await withPatience(closing);
  }

  has(documentId: string): boolean {
    return this.reached.has(documentId);
  }

  /** To the top frame, unless another is named. */
  tell(message: ToPicker, documentId = this.top): void {
    if (documentId) this.ports.get(documentId)?.postMessage(message);
  }

  tellAll(message: ToPicker): void {
    for (const port of this.ports.values()) port.postMessage(message);
  }

  private async start(documentId: string): Promise<void> {
    this.reached.add(documentId);
    const there = { target: { tabId: this.tabId, documentIds: [documentId] }, injectImmediately: true };
    const [picker] = await Promise.allSettled([
      chrome.scripting.executeScript({ ...there, files: ['picker.js'] }),
      chrome.scripting.executeScript({ ...there, files: ['component-probe.js'], world: 'MAIN' }),
    ]);
    // The frame has gone, or is one that Chrome protects.
    if (picker.status === 'rejected') return;
    const port = chrome.tabs.connect(this.tabId, { name: PICKER_PORT, documentId });
    port.onMessage.addListener((message: FromPicker) => this.onMessage(message, documentId));
    port.onDisconnect.addListener(() => {
      // Reading the error marks it as handled: a frame may go at any time.
      void chrome.runtime.lastError;
      this.ports.delete(documentId);
      this.reached.delete(documentId);
    });
    this.ports.set(documentId, port);
    this.onStarted();
  }
}
