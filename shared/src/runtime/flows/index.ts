export { evidenceOfKey, healingCandidates } from './evidence.ts';
export { draftForm } from './forms.ts';
export { remember } from './lasting-target.ts';
