/** An editor's text, one line for each block. `innerText` doubles the breaks between paragraphs. */
export function editorText(root: Element): string {
  let text = '';
  const endLine = () => {
    if (text && !text.endsWith('\n')) text += '\n';
  };
  const visit = (node: Node) => {
    if (node instanceof Text) {
      const keepsBreaks = node.parentElement && /^pre|^break/.test(getComputedStyle(node.parentElement).whiteSpace);
      text += keepsBreaks ? node.data : node.data.replace(/\s*\n\s*/g, node.data.trim() ? ' ' : '');
    }
    if (
      !(node instanceof HTMLElement) ||
      node.matches('[contenteditable=false][aria-hidden=true],[data-slate-placeholder]')
    )
      return;
    const { display } = getComputedStyle(node);
    if (display === 'none') return;
    if (node.localName === 'br') text += '\n';
    const block = !/^(inline|contents)/.test(display);
    if (block) endLine();
    node.childNodes.forEach(visit);
    if (block) endLine();
  };
  root.childNodes.forEach(visit);
  return text
    .replaceAll('\u00a0', ' ')
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/\n+$/, '');
}
