export { insertLines, pasteText, selectContent, selectedCode } from './editors.ts';
export {
  applyValue,
  approachField,
  beginEntry,
  commitField,
  endEntry,
  focusElement,
  leaveField,
  leaveFor,
  stageValue,
} from './entry.ts';
export { inspectField } from './field.ts';
export { beforeOpening, chipsOf, comboboxState, listOptions, popupSearchBox, scrollOptions } from './options.ts';
export { readSegments } from './segments.ts';
export { planSubmit, requestSubmit, submitOutcome } from './submitting.ts';
export { markSecretField, rangeOf, readField, tryValue } from './values.ts';
