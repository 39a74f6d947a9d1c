import type { Picked } from '@tabwire/shared/link/hint';
import type { FromPicker, ModalMessage, Step } from '../picker/messages.ts';
import { draftKey, ticketKey } from '../user/view.ts';
import { perform } from '../views/background.ts';
import { cameraReady, photograph } from './camera.ts';
import { Frames } from './frames.ts';

export const MAX_PICKS = 12;

interface Content {
  text: string;
  picks: (Picked & { documentId: string })[];
  lend: boolean;
  session?: string;
}

/** The hint being written in one tab. It is kept when the modal closes, until it is sent or Chrome quits. */
export class Draft {
  content: Content = { text: '', picks: [], lend: true };
  readonly frames: Frames;
  onChange = (_: Content) => {};
  private photos = Promise.resolve();
  private onVeiled = () => {};

  private constructor(
    readonly tabId: number,
    /** In a window of its own, because Chrome keeps extensions out of the tab's page. */
    readonly standalone: boolean,
  ) {
    this.frames = new Frames(
      tabId,
      (message, documentId) => this.hear(message, documentId),
      () => this.showPicks(),
    );
  }

  static async open(tabId: number, standalone: boolean): Promise<Draft> {
    const draft = new Draft(tabId, standalone);
    const stored = await chrome.storage.session.get<Record<string, Content | undefined>>(draft.storageKey);
    if (!standalone) await draft.frames.reach();
    const content = stored[draft.storageKey] ?? draft.content;
    draft.update({ ...content, picks: content.picks.filter((pick) => draft.frames.has(pick.documentId)) });
    return draft;
  }

  update(change: Partial<Content>): void {
    this.content = { ...this.content, ...change };
    void chrome.storage.session.set({ [this.storageKey]: this.content });
    if (change.picks) this.showPicks();
    this.onChange(this.content);
  }

  unpick(id: string): void {
    this.update({ picks: this.content.picks.filter((pick) => pick.id !== id) });
  }

  /** Moves the last pick through the page's tree, or makes a first one. */
  step(step: Step): void {
    const last = this.content.picks.at(-1);
    this.frames.tell({ type: 'step', step, from: last?.id }, last?.documentId);
  }

  async send(to: { session?: string; request?: string; lend: boolean }): Promise<void> {
    await this.photos;
    const { text, picks } = this.content;
    const { url = '', title = '' } = await chrome.tabs.get(this.tabId);
    const key = crypto.randomUUID();
    await this.frames.finish(
      key,
      picks.map(({ id }) => id),
    );
    try {
      const tab = String(this.tabId);
      await perform('sendHint', { key, at: Date.now(), text: text.trim(), url, title, picks, tab, ...to });
    } catch (error) {
      await this.reachFrames();
      throw error;
    }
    await chrome.storage.session.remove(this.storageKey);
    this.tellHolder({ type: 'shrinkModal' });
  }

  close(): void {
    void chrome.storage.session.remove(ticketKey(this.tabId));
    if (this.standalone) window.close();
    else this.tellHolder({ type: 'closeModal' });
  }

  private tellHolder(message: ModalMessage): void {
    if (!this.standalone) void chrome.tabs.sendMessage(this.tabId, message, { frameId: 0 });
  }

  private get storageKey(): string {
    return draftKey(this.tabId);
  }

  private showPicks(): void {
    this.frames.tellAll({ type: 'show', ids: this.content.picks.map(({ id }) => id) });
  }

  private async reachFrames(): Promise<void> {
    if (!this.standalone) await this.frames.reach();
  }

  private hear(message: FromPicker, documentId: string): void {
    if (message.type === 'picked') {
      const others = this.content.picks.filter((pick) => pick.id !== message.replaces);
      if (others.length < MAX_PICKS) this.update({ picks: [...others, { ...message.pick, documentId }] });
    } else if (message.type === 'unpicked') this.unpick(message.id);
    else if (message.type === 'placed') this.photos = this.photos.then(() => this.illustrate(message));
    else if (message.type === 'veiled') this.onVeiled();
    else if (message.type === 'framesChanged') void this.reachFrames();
    else if (message.type === 'escape') this.close();
    if (['picked', 'unpicked', 'focus'].includes(message.type)) document.querySelector('textarea')?.focus();
  }

  private async illustrate({ id, box, viewportWidth, covered }: FromPicker & { type: 'placed' }): Promise<void> {
    const isWanted = () => this.content.picks.some((pick) => pick.id === id && !pick.image);
    if (isWanted()) await cameraReady();
    if (!isWanted()) return;
    if (covered) {
      await new Promise<void>((resolve) => {
        this.onVeiled = resolve;
        this.frames.tell({ type: 'veil', on: true });
      });
    }
    // A hint without its picture is still worth sending, and the list shows that there is none.
    const image = await photograph(this.tabId, box, viewportWidth).catch(() => undefined);
    if (covered) this.frames.tell({ type: 'veil', on: false });
    this.update({ picks: this.content.picks.map((pick) => (pick.id === id ? { ...pick, box, image } : pick)) });
  }
}
