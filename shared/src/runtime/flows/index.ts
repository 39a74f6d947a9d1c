export { evidenceOfKey, healingCandidates } from './evidence.ts';
export { draftForm } from './forms.ts';
export { remember, rememberFocusedSecret } from './lasting-target.ts';
