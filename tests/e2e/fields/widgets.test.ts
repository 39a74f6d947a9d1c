import { describe, expect, test } from 'vitest';
import { bundled } from '../../harness/bundled.ts';
import { useTabwire } from '../../harness/index.ts';

const t = useTabwire();

describe('editors', () => {
  const EDITORS = {
    contenteditable: `host.contentEditable = true; host.textContent = 'old';
      window.model = () => [...host.childNodes].map((line) => line.textContent.replaceAll('\\u00a0', ' ')).join('\\n')`,
    ProseMirror: `import { EditorState } from 'prosemirror-state'; import { EditorView } from 'prosemirror-view';
      import { schema } from 'prosemirror-schema-basic'; import { exampleSetup } from 'prosemirror-example-setup';
      import 'prosemirror-view/style/prosemirror.css';
      const doc = schema.node('doc', null, [schema.node('paragraph', null, schema.text('old'))]);
      const view = new EditorView(host, { state: EditorState.create({ doc, plugins: exampleSetup({ schema, menuBar: false }) }) });
      window.model = () => view.state.doc.content.content.map((block) => block.textContent).join('\\n')`,
    Lexical: `import { createEditor, $getRoot, $createParagraphNode, $createTextNode } from 'lexical';
      import { registerRichText } from '@lexical/rich-text';
      const editor = createEditor({ onError: reportError }); host.contentEditable = true;
      editor.setRootElement(host); registerRichText(editor);
      editor.update(() => $getRoot().append($createParagraphNode().append($createTextNode('old'))));
      window.model = () => editor.read(() => $getRoot().getChildren().map((block) => block.getTextContent()).join('\\n'))`,
    Quill: `import Quill from 'quill'; import 'quill/dist/quill.core.css';
      const quill = new Quill(host); quill.setText('old'); window.model = () => quill.getText().slice(0, -1)`,
    CodeMirror: `import { EditorView, basicSetup } from 'codemirror';
      const view = new EditorView({ doc: 'old', extensions: basicSetup, parent: host });
      window.model = () => view.state.doc.toString()`,
    Monaco: `import * as monaco from 'monaco-editor/esm/vs/editor/edcore.main.js';
      host.style.height = '80px'; const editor = monaco.editor.create(host, { value: 'old' });
      window.model = () => editor.getValue()`,
  };
  const TEXT = 'if (a) {\n  - "one" <b>\n\n# two é\n}\nsix\nseven\neight';

  test.each(Object.entries(EDITORS))('%s holds the text exactly once', async (_, source) => {
    await t.open(`<div id=host></div>${await bundled(source)}`);
    for (const value of [TEXT, 'one line', '']) {
      expect(await t.call('fill', { target: '#host', value })).not.toContain('not what was given');
      expect(await t.eval('model()')).toBe(value);
    }
  });

  test.each(['Monaco', 'CodeMirror'])('read says that %s leaves lines undrawn', async (name) => {
    await t.open(`<div id=host></div>${await bundled(EDITORS[name])}`);
    await t.call('fill', { target: '#host', value: `needle${'\nhay'.repeat(500)}` });
    expect(await t.call('read', { query: 'needle' })).toContain('A code editor draws only');
  });

  test("the user's clipboard is untouched", async () => {
    await t.open(`<input id=a value=theirs><div id=host></div>${await bundled(EDITORS.Monaco)}
      <script>reads = 0; navigator.clipboard.read = async () => (reads++, [])</script>`);
    await t.call('press', { target: '#a', key: 'Mod+a Mod+x' });
    await t.call('fill', { target: '#host', value: TEXT });
    await t.cli('allow', '--sensitive', 'clipboard');
    await t.call('press', { target: '#a', key: 'Mod+v' });
    expect(await t.eval('[a.value, reads]')).toEqual(['theirs', 0]);
  });
});

describe('native choices', () => {
  const SELECT = `<select id=a onchange="seen.push([value, event.isTrusted])"><option>Chile<option value=no>Norway
    <option value=us1>Georgia<option value=ge>Georgia<option disabled>Peru</select><script>seen = []</script>`;

  test('a select takes a label or a value, and sends one change', async () => {
    await t.open(SELECT);
    for (const value of ['norway', 'ge', 'ge']) await t.call('fill', { target: '#a', value });
    expect(await t.eval('seen')).toEqual([
      ['no', true],
      ['ge', true],
    ]);
  });

  test('an unknown, ambiguous or disabled choice changes nothing', async () => {
    await t.open(SELECT);
    expect(await t.fail('fill', { target: '#a', value: 'Nor' })).toMatch(/^OPTION_NOT_FOUND.*"Chile", "Norway"/);
    expect(await t.fail('fill', { target: '#a', value: 'Georgia' })).toMatch(/^OPTION_NOT_FOUND.*"Georgia = ge"/);
    expect(await t.fail('fill', { target: '#a', value: 'Peru' })).toMatch(/^DISABLED/);
    expect(await t.eval('seen')).toEqual([]);
  });

  test('a list of several, radios, checkboxes and switches', async () => {
    await t.open(`<form id=f><select name=m multiple><option selected>A<option>B, b<option>C</select>
      <fieldset><label><input type=radio name=r value=y>Yes</label><label><input type=radio name=r value=n>No</label></fieldset>
      <label><input type=checkbox name=c style="opacity:0;position:absolute">Restyled</label><input type=checkbox name=d checked></form>
      <button id=s role=switch aria-checked=false onclick="ariaChecked = ariaChecked !== 'true'">Wi-Fi</button>
      <input id=stuck type=checkbox onclick="return false">`);
    const values = { select: '["B, b", "C"]', fieldset: 'No', '[name=c]': 'true', '[name=d]': 'false', '#s': 'on' };
    await t.call('fill', { fields: Object.entries(values).map(([target, value]) => ({ target, value })) });
    expect(await t.eval('[...new FormData(f)].join(" ") + " " + s.ariaChecked')).toBe('m,B, b m,C r,n c,on true');
    expect(await t.fail('fill', { target: '#stuck', value: 'true' })).toMatch(/^VALUE_REJECTED/);
    expect(await t.fail('fill', { target: '#s', value: 'maybe' })).toContain('Give true or false');
  });

  test('waits for options that an earlier field loads, and sees a later field undo an earlier one', async () => {
    await t.open(`<select id=a onchange="b.innerHTML = ''; setTimeout(() => b.innerHTML = '<option>Oslo<option>Bergen', 60)">
      <option>Chile<option>Norway<option>Sweden</select><select id=b></select>`);
    const fill = (...pairs: string[][]) => ({ fields: pairs.map(([target, value]) => ({ target, value })) });
    await t.call('fill', fill(['#a', 'Norway'], ['#b', 'Bergen']));
    expect(await t.eval('b.value')).toBe('Bergen');
    expect(await t.fail('fill', fill(['#b', 'Bergen'], ['#a', 'Sweden']))).toMatch(/^VALUE_REJECTED.*holds "Oslo"/);
  });

  test('a select that navigates gives the new page', async () => {
    t.site.route('/sorted', '<h1>By price</h1>');
    await t.open(`<select onchange="location = '/sorted'"><option>Name<option>Price</select>`);
    expect(await t.call('fill', { target: 'select', value: 'Price' })).toContain('heading "By price"');
  });
});

describe('scripted dropdowns', () => {
  const reactSelect = (props: string) =>
    bundled(`import { createRoot } from 'react-dom/client'; import Select from 'react-select/async';
      const all = ['Guinea', 'Guinea-Bissau', 'Papua New Guinea', 'Peru'].map((label) => ({ label, value: label }));
      const load = (text) => new Promise((done) => setTimeout(done, 150, all.filter(({ label }) => label.includes(text))));
      createRoot(root).render(<Select aria-label="Country" loadOptions={load} menuPortalTarget={document.body} ${props}
        onChange={(choice) => (window.chosen = [choice].flat().map((each) => each?.label))} />)`);

  test('options that arrive late in a portal', async () => {
    await t.open(`<div id=root></div>${await reactSelect('isClearable')}`);
    await t.call('fill', { target: 'combobox "Country"', value: 'Guinea' });
    expect(await t.eval('chosen')).toEqual(['Guinea']);
    const error = await t.fail('fill', { target: 'combobox "Country"', value: 'Gui', timeoutMs: 500 });
    expect(error).toMatch(/^OPTION_NOT_FOUND.*"Guinea-Bissau", "Papua New Guinea"/);
    expect(await t.eval('[chosen, document.querySelector("input").value]')).toEqual([['Guinea'], '']);
    await t.call('fill', { target: 'combobox "Country"', value: '' });
    expect(await t.eval('chosen')).toEqual([null]);
  });

  test('several choices', async () => {
    await t.open(`<div id=root></div>${await reactSelect('isMulti')}`);
    await t.call('fill', { target: 'combobox "Country"', value: '["Peru", "Guinea"]' });
    expect(await t.eval('chosen')).toEqual(['Peru', 'Guinea']);
    await t.call('fill', { target: 'combobox "Country"', value: 'Guinea, Guinea-Bissau' });
    expect(await t.eval('chosen')).toEqual(['Guinea', 'Guinea-Bissau']);
  });

  test('a select that Tom Select has replaced', async () => {
    const options = Array.from({ length: 200 }, (_, i) => `<option>Item ${i}`).join('');
    await t.open(
      `<label for=a>Item</label><select id=a>${options}</select>${await bundled(`
      import TomSelect from 'tom-select'; import 'tom-select/dist/css/tom-select.css'; new TomSelect('#a')`)}`,
    );
    for (const value of ['Item 3', 'Item 170']) {
      await t.call('fill', { target: 'label=Item', value });
      expect(await t.eval('a.value')).toBe(value);
    }
  });

  test('several choices in Tom Select, and a radio group whose radios are slotted', async () => {
    await t.open(`<label for=a>Cities</label><select id=a multiple><option>Oslo<option>Rome<option>Lima</select>
      <sl-radio-group id=b label=Plan value=f><sl-radio value=f>Free</sl-radio><sl-radio value=p>Pro</sl-radio></sl-radio-group>
      ${await bundled(`import TomSelect from 'tom-select'; import 'tom-select/dist/css/tom-select.css'; new TomSelect('#a');
        import '@shoelace-style/shoelace/dist/themes/light.css';
        import '@shoelace-style/shoelace/dist/components/radio-group/radio-group.js';
        import '@shoelace-style/shoelace/dist/components/radio/radio.js'`)}`);
    await t.call('fill', { target: 'label=Plan', value: 'Pro' });
    await t.call('fill', { target: 'label=Cities', value: 'Oslo, Lima' });
    expect(await t.eval('[...a.selectedOptions, b].map(({ value }) => value)')).toEqual(['Oslo', 'Lima', 'p']);
    await t.call('fill', { target: 'label=Cities', value: 'Lima, Rome' });
    expect(await t.eval('[...a.selectedOptions].map(({ value }) => value).sort()')).toEqual(['Lima', 'Rome']);
  });

  test("Shoelace's select, in a shadow root", async () => {
    await t.open(`<sl-select id=a label=Size><sl-option value=s>Small</sl-option><sl-option value=l>Large</sl-option></sl-select>
      ${await bundled(`import '@shoelace-style/shoelace/dist/themes/light.css';
        import '@shoelace-style/shoelace/dist/components/select/select.js';
        import '@shoelace-style/shoelace/dist/components/option/option.js'`)}`);
    await t.call('fill', { target: '#a', value: 'Large' });
    expect(await t.eval('a.value')).toBe('l');
    expect(await t.fail('fill', { target: '#a', value: 'Huge' })).toContain('"Small", "Large"');
    expect(await t.eval('[a.value, a.open]')).toEqual(['l', false]);
  });

  test('a dropdown that poses as a search, hides its select, and gives its options no role', async () => {
    await t.open(`<label for=a>City</label><select id=a hidden><option>Oslo<option>Rome<option>Lima</select>
      <div><input id=b type=search role=combobox aria-haspopup=listbox aria-controls=read autocomplete=new-password
        onclick="popup.hidden = false" onkeydown="popup.hidden = event.key === 'Escape'"></div>
      <div id=popup hidden style="position:absolute" onclick="a.value = b.value = event.target.textContent; hidden = true">
        <div id=read role=listbox></div><p class=menu-option>Rome<p class="menu-option menu-option-disabled">Lima</div>`);
    expect(await t.fail('fill', { target: 'label=City', value: 'Lima' })).toMatch(/^DISABLED.*"Lima"/);
    await t.call('fill', { target: 'label=City', value: 'Rome' });
    expect(await t.eval('a.value')).toBe('Rome');
  });

  test('a dropdown that draws its choice over its input', async () => {
    await t.open(`<div style="position:relative;width:200px" onclick="list.hidden = false">
      <input role=combobox aria-label=Size aria-controls=list style="width:100%"><span id=a style="position:absolute;inset:0">Small</span></div>
      <div id=list role=listbox hidden onclick="a.textContent = event.target.textContent; hidden = true"><p role=option>Large</div>`);
    await t.call('fill', { target: 'label=Size', value: 'Large' });
    expect(await t.eval('a.textContent')).toBe('Large');
  });

  test('a list that draws only the options in view; one that ignores the choice', async () => {
    await t.open(`<button id=a role=combobox aria-controls=list aria-expanded=false onclick="show(true)">None</button>
      <div id=list role=listbox hidden style="height:100px;overflow:auto" onscroll="draw()"><div id=rows style="height:1000px;position:relative"></div></div>
      <script>
        const show = (open) => { list.hidden = !open; a.ariaExpanded = open; draw() };
        const draw = () => rows.innerHTML = [0, 1, 2, 3, 4, 5].map((i) => i + Math.floor(list.scrollTop / 20))
          .map((n) => '<div role=option style="position:absolute;top:' + n * 20 + 'px">Row ' + n + '</div>').join('');
        list.onclick = ({ target }) => { if (target.textContent !== 'Row 1') a.textContent = target.textContent; show(false) };
      </script>`);
    await t.call('fill', { target: '#a', value: 'Row 41' });
    expect(await t.eval('a.textContent')).toBe('Row 41');
    expect(await t.fail('fill', { target: '#a', value: 'Row 1' })).toMatch(/^VALUE_REJECTED.*Row 41/);
  });
});
