export const OFFSCREEN_PAGE = 'src/offscreen/index.html';
export const OFFSCREEN_PORT = 'offscreen';

/** Writes `text` if it is given, and otherwise reads. Each is answered, in order, with the clipboard's text. */
export interface ClipboardRequest {
  text?: string;
}

export interface ClipboardReply {
  text: string;
  ok: boolean;
}
