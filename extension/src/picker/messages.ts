// Between the hint modal and the picker in each frame of its tab. The user's words never travel this way.
import type { Picked } from '@tabwire/shared/link/hint';
import type { Box } from '@tabwire/shared/runtime/geometry';

export const PICKER_PORT = 'picker';
export const COMPONENT_CHANNEL = 'tabwire:component';

export type Step = 'parent' | 'child' | 'previous' | 'next';

export type ToPicker =
  | { type: 'show'; ids: string[] }
  | { type: 'step'; step: Step; from?: string }
  | { type: 'finish'; hintKey: string; ids: string[] }
  | { type: 'move'; dx: number; dy: number }
  | { type: 'resize'; height: number }
  | { type: 'veil'; on: boolean };

export type FromPicker =
  | { type: 'picked'; pick: Picked; replaces?: string }
  | { type: 'unpicked'; id: string }
  /** From the top frame, for a pick in any frame. */
  | { type: 'placed'; id: string; box: Box; viewportWidth: number; covered: boolean }
  | { type: 'veiled' }
  | { type: 'framesChanged' }
  | { type: 'focus' }
  | { type: 'escape' };

/** For the top frame, which holds the modal. */
export type ModalMessage = { type: 'openModal'; url: string } | { type: 'shrinkModal' } | { type: 'closeModal' };
