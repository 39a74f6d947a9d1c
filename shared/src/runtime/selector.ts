const NAMING_ATTRIBUTES = ['data-testid', 'data-test-id', 'data-test', 'data-cy', 'data-qa', 'name', 'aria-label'];
/** Names that a build or a framework made up, and state classes, which will differ on the next visit. */
export const UNSTABLE =
  /\d{3}|[:«»[\]/]|^(css|sc|jsx|svelte|emotion|radix|ember|_r)[-_\d]|__?[\w-]*\d[\w-]*$|active|focus|hover/i;

/** Ways to name the element by itself, sturdiest first. */
function ownSelectors(element: Element): string[] {
  const tag = CSS.escape(element.localName);
  const attributes = NAMING_ATTRIBUTES.flatMap((name) => {
    const value = element.getAttribute(name);
    return value && /^[^\n]{1,60}$/.test(value) ? `${tag}[${name}='${value.replace(/['\\]/g, '\\$&')}']` : [];
  });
  const id = element.getAttribute('id');
  const classes = [...element.classList].filter((name) => !UNSTABLE.test(name)).slice(0, 4);
  return [
    ...(id && !UNSTABLE.test(id) ? [`#${CSS.escape(id)}`] : []),
    ...attributes,
    ...classes.map((name) => `${tag}.${CSS.escape(name)}`),
    tag,
  ];
}

function selectorIn(root: ParentNode, element: Element): string {
  const isUnique = (selector: string) => root.querySelectorAll(selector).length === 1;
  const siblings = [...(element.parentNode?.children ?? [])];
  const own = ownSelectors(element);
  const unique = own.find(isUnique);
  if (unique) return unique;
  const position = siblings.filter((sibling) => sibling.localName === element.localName).indexOf(element) + 1;
  const step =
    own.find((selector) => siblings.every((sibling) => sibling === element || !sibling.matches(selector))) ??
    `${CSS.escape(element.localName)}:nth-of-type(${position})`;
  if (element.parentElement) return `${selectorIn(root, element.parentElement)} > ${step}`;
  return isUnique(step) ? step : `${step}:not(* > *)`;
}

/** A selector for each tree from the document down to the element's own, since CSS stops at a shadow root. */
export function selectorsOf(element: Element): string[] {
  const root = element.getRootNode();
  return root instanceof ShadowRoot
    ? [...selectorsOf(root.host), selectorIn(root, element)]
    : [selectorIn(document, element)];
}
