/** The ref that follows `element`, such as `button "Save"`, in a reply. */
export function refOf(text: string, element: string): string {
  const after = text.split(`${element} [`).slice(1);
  const ref = after.map((rest) => /^e\d+(?=\])/.exec(rest)?.[0]).find(Boolean);
  if (!ref) throw new Error(`There is no ${element} with a ref in:\n${text}`);
  return ref;
}
