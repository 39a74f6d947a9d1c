import { describe, expect, test } from 'vitest';
import { bundled } from '../../harness/bundled.ts';
import { refOf, useTabwire } from '../../harness/index.ts';

const t = useTabwire();
const held = (id: string) => t.eval(`document.getElementById('${id}').value`);

describe('text', () => {
  test('replaces what a field holds, with trusted events and one change', async () => {
    await t.open(`<label>Name <input id=a value=old></label><script>seen = [];
      for (const type of ['input', 'change']) a.addEventListener(type, (e) => seen.push([type, e.isTrusted, a.value]))</script>`);
    expect(await t.call('fill', { target: 'label=Name', value: 'Zoë 👩‍👩‍👧' })).toContain('Filled textbox "Name"');
    expect(await t.eval('seen')).toEqual([
      ['input', true, 'Zoë 👩‍👩‍👧'],
      ['change', true, 'Zoë 👩‍👩‍👧'],
    ]);
    await t.call('fill', { target: 'label=Name', value: '' });
    expect(await held('a')).toBe('');
  });

  test("updates React's state from every kind of controlled field", async () => {
    await t.open(
      `<div id=root></div>${await bundled(`
      import { useState } from 'react'; import { createRoot } from 'react-dom/client';
      function Form() {
        const [state, set] = useState({ text: 'a', date: '', range: '10', size: 'S', colour: '#000000', ok: false });
        window.state = state;
        const bind = (id) => ({ id, value: state[id], onChange: (e) => set({ ...state, [id]: e.target.value }) });
        return <><input {...bind('text')} /><input type="date" {...bind('date')} /><input type="range" {...bind('range')} />
          <input type="color" {...bind('colour')} /><select {...bind('size')}><option>S</option><option>M</option><option>L</option></select>
          <input id="ok" type="checkbox" checked={state.ok} onChange={() => set({ ...state, ok: !state.ok })} />
          <input id="fixed" value="fixed" onChange={() => {}} /></>;
      }
      createRoot(root).render(<Form />)`)}`,
    );
    const values = { text: 'lamp', date: '2031-02-28', range: '73', size: 'L', colour: '#ff8800', ok: 'true' };
    await t.call('fill', { fields: Object.entries(values).map(([id, value]) => ({ target: `#${id}`, value })) });
    expect(await t.eval('state')).toEqual({ ...values, ok: true });
    expect(await t.fail('fill', { target: '#fixed', value: 'x' })).toMatch(/^VALUE_REJECTED.*it holds "fixed"/);
  });

  test('reports a value that a mask or a length limit reshapes', async () => {
    await t.open(`<input id=phone><input id=code maxlength=4>
      ${await bundled(`import IMask from 'imask'; window.mask = IMask(phone, { mask: '(000) 000-0000' })`)}`);
    expect(await t.call('fill', { target: '#phone', value: '5551234567' })).toContain('holds "(555) 123-4567"');
    expect(await t.eval('mask.unmaskedValue')).toBe('5551234567');
    expect(await t.fail('fill', { target: '#phone', value: 'none' })).toMatch(/^VALUE_REJECTED/);
    expect(await t.eval('mask.unmaskedValue')).toBe('5551234567');
    expect(await t.call('fill', { target: '#code', value: 'abcdef' })).toMatch(/holds "abcd".*length limit/);
  });

  test('types key by key into a field that takes nothing else', async () => {
    await t.open(
      `<input id=a onbeforeinput="return false" onkeydown="if (event.key.length === 1) value += event.key">`,
    );
    await t.call('fill', { target: '#a', value: 'a1' });
    expect(await held('a')).toBe('a1');
  });

  test('a field that reverts, is read-only or is none is an error', async () => {
    await t.open(`<input id=a value=1 oninput="setTimeout(() => value = 1, 40)"><input id=b readonly value=2>
      <input id=c readonly onfocus="readOnly = false"><button>Go</button><input type=file>`);
    expect(await t.fail('fill', { target: '#a', value: '5' })).toMatch(/^VALUE_REJECTED.*it holds "1"/);
    expect(await t.fail('fill', { target: '#b', value: '5' })).toMatch(/^NOT_EDITABLE.*read-only/);
    expect(await t.fail('fill', { target: 'button "Go"', value: '5' })).toMatch(/^NOT_EDITABLE/);
    expect(await t.fail('fill', { target: '[type=file]', value: 'a.txt' })).toContain('Use upload');
    await t.call('fill', { target: '#c', value: '5' });
    expect([await held('b'), await held('c')]).toEqual(['2', '5']);
  });

  test('nothing is typed into a covered field, or into one that takes the focus away', async () => {
    await t.open(`<input id=a onfocus="b.focus()"><input id=b>
      <p style="position:relative"><input id=c><span style="position:absolute;inset:0"></span>`);
    expect(await t.fail('fill', { target: '#a', value: 'x' })).toMatch(/^INPUT_LOST/);
    expect(await t.fail('fill', { target: '#c', value: 'x', timeoutMs: 0 })).toMatch(/^COVERED/);
    expect([await held('b'), await held('c')]).toEqual(['', '']);
  });

  test('thousands of lines go in as one edit', async () => {
    await t.open(`<textarea id=a>old</textarea><div id=b contenteditable>old</div><script>seen = [];
      for (const type of ['input', 'change']) a.addEventListener(type, (e) => seen.push([type, e.isTrusted]))</script>`);
    const value = '  <b> &amp; é\n\n'.repeat(2000);
    for (const target of ['#a', '#b'])
      expect(await t.call('fill', { target, value })).not.toContain('not what was given');
    expect(await t.eval('[a.value, b.children.length > 3990, seen.join(" ")]')).toEqual([
      value,
      true,
      'input,true change,true',
    ]);
  });

  test('a password is in no reply', async () => {
    await t.open('<input id=a type=password maxlength=7>');
    const args = { target: '#a', value: 'hunter22' };
    expect(await t.call('fill', args)).not.toContain('hunter');
    expect(JSON.stringify(await t.data('fill', { ...args, value: 'hunter3' }))).not.toContain('hunter');
    expect(await held('a')).toBe('hunter3');
  });

  test('reaches fields in cross-site frames and in custom elements', async () => {
    t.site.route('/card', '<input aria-label=Holder oninput="parent.postMessage(value, \'*\')">');
    await t.open(`<iframe src="${t.site.crossOrigin}/card"></iframe><sl-input id=a label=City></sl-input>
      <script>onmessage = (e) => window.holder = e.data</script>
      ${await bundled(`import '@shoelace-style/shoelace/dist/components/input/input.js'`)}`);
    const fields = [
      { target: 'label=Holder', value: 'Ada' },
      { target: '#a', value: 'Oslo' },
    ];
    await t.call('fill', { fields });
    await expect.poll(() => t.eval('[window.holder, a.value]')).toEqual(['Ada', 'Oslo']);
  });
});

describe('dates, numbers and sliders', () => {
  test('ISO values stick, and the page sees no other value on the way', async () => {
    const values = {
      date: '2031-12-31',
      time: '23:05',
      'datetime-local': '2031-01-02T03:04',
      month: '2031-07',
      week: '2031-W14',
      range: '100',
      color: '#12ab34',
      number: '-1.5',
    };
    const types = Object.keys(values);
    await t.open(`${types.map((type) => `<input type=${type} step=any>`).join('')}
      <script>seen = []; addEventListener('change', (e) => seen.push(e.target.value), true)</script>`);
    await t.call('fill', {
      fields: Object.entries(values).map(([type, value]) => ({ target: `[type=${type}]`, value })),
    });
    expect(await t.eval('seen')).toEqual(Object.values(values));
    expect(await t.eval('[...document.querySelectorAll("input")].map((i) => i.value)')).toEqual(Object.values(values));
  });

  test.each([
    ['type=date value=2030-01-01', '31/12/2031', 'such as 2025-03-31'],
    ['type=date value=2030-01-01', '2031-02-30', 'such as 2025-03-31'],
    ['type=number value=3', 'many', 'a number'],
    ['type=range value=3 max=10', '11', 'at most "10"'],
    ['type=color value=#010203', 'reddish', '#ff8800'],
  ])('<input %s> refuses %s and stays as it was', async (attributes, value, advice) => {
    await t.open(`<input id=a ${attributes}>`);
    expect(await t.fail('fill', { target: '#a', value })).toMatch(new RegExp(`^VALUE_REJECTED.*${advice}`, 's'));
    expect(await t.eval('a.value === a.defaultValue')).toBe(true);
  });

  test('moves an ARIA slider by its keys', async () => {
    await t.open(`<div id=a role=slider tabindex=0 aria-valuenow=10 aria-valuemax=100
      onkeydown="ariaValueNow = +ariaValueNow + (event.key === 'ArrowRight' ? 5 : -5)">Volume</div>`);
    await t.call('fill', { target: '#a', value: '45' });
    expect(await t.eval('a.ariaValueNow')).toBe('45');
    expect(await t.call('fill', { target: '#a', value: '21' })).toContain('holds "20"');
  });

  test('sets a drawn slider through the input hidden in its thumb', async () => {
    await t.open(`<div style="width:20px;height:20px;background:blue"><input id=a type=range aria-label=Volume
      style="position:absolute;clip:rect(0 0 0 0);width:1px;height:1px"></div>`);
    await t.call('fill', { target: 'slider "Volume"', value: '7' });
    expect(await t.eval('a.value')).toBe('7');
  });

  test("one field's calendar does not block the next", async () => {
    await t.open(
      `<input id=a><br><br><br><input id=b>${await bundled(`
      import flatpickr from 'flatpickr'; import 'flatpickr/dist/flatpickr.css';
      window.picker = flatpickr(a, { allowInput: true, animate: false })`)}`,
    );
    const fields = [
      { target: '#a', value: '2031-05-06' },
      { target: '#b', value: 'next' },
    ];
    await t.call('fill', { fields });
    expect(await t.eval('[picker.selectedDates[0].getDate(), b.value]')).toEqual([6, 'next']);
  });
});

describe('submit', () => {
  test('a 12-field form is opened, filled, submitted and its result seen in 2 calls', async () => {
    const typed = { First: 'Ada', Last: 'King', Street: '1 High St', City: 'Oslo', Zip: '0150' };
    t.site.route(
      '/signup',
      `<form action=/done>${Object.keys(typed)
        .map((name) => `<p><label>${name} <input name=${name}></label>`)
        .join('')}
      <p><label>Email <input name=Email type=email></label><label>Born <input name=Born type=date></label>
      <label>Seats <input name=Seats type=number></label><label>Notes <textarea name=Notes></textarea></label>
      <label>Country <select name=Country><option>Chile<option>Norway</select></label>
      <label><input name=Plan type=radio value=Free>Free</label><label><input name=Plan type=radio value=Pro>Pro</label>
      <label><input name=Terms type=checkbox value=true>Terms</label><button>Join</button></form>`,
    );
    t.site.route('/done', '<h1>Welcome aboard</h1>');
    const values = {
      ...typed,
      Email: 'a@b.example',
      Born: '1990-12-10',
      Seats: '3',
      Notes: 'Hi',
      Country: 'Norway',
      Terms: 'true',
    };
    const form = await t.call('navigate', { url: t.site.url('/signup') });
    const fields = Object.entries({ ...values, Pro: 'true' }).map(([name, value]) => ({
      target: refOf(form, `"${name}"`),
      value,
    }));
    const reply = await t.call('fill', { fields, submit: true });
    expect(reply).toContain('Filled 12 fields');
    expect(reply).toContain('heading "Welcome aboard"');
    expect(await t.eval('Object.fromEntries(new URLSearchParams(location.search))')).toEqual({
      ...values,
      Plan: 'Pro',
    });
  });

  test('a form that the browser holds back is an error that names the field', async () => {
    await t.open('<form><input id=a><label>Email <input required></label><button>Send</button></form>');
    const error = await t.fail('fill', { target: '#a', value: 'x', submit: true });
    expect(error).toMatch(/^VALUE_REJECTED.*not submitted:\ntextbox "Email" \[e\d+\]/);
  });

  test('a refused field stops the rest, and nothing is submitted', async () => {
    await t.open(
      '<form onsubmit="sent = true; return false"><input id=a><input id=b readonly><input id=c><button>Go</button></form>',
    );
    const fields = ['#a', '#b', '#c'].map((target) => ({ target, value: 'x' }));
    expect(await t.fail('fill', { fields, submit: true })).toContain(
      'Entered 1 of 3 fields, in order; nothing was submitted',
    );
    expect(await t.eval('[a.value, c.value, "sent" in window]')).toEqual(['x', '', false]);
  });

  test('without a form, Enter sends the text once', async () => {
    await t.open(`<input id=a onchange="todo.innerHTML += '<li>' + value; value = ''"><ul id=todo></ul>`);
    expect(await t.call('fill', { target: '#a', value: 'Buy milk', submit: true })).toMatch(/pressed Enter.*Buy milk/s);
    expect(await t.eval('todo.children.length')).toBe(1);
  });
});

describe('press', () => {
  test('types exact text with the right key codes', async () => {
    await t.open(`<textarea id=a onkeydown="keys.push([event.key, event.code, event.keyCode, event.shiftKey])"></textarea>
      <script>keys = []</script>`);
    const text = 'a?.\né 日本語 👩‍👩‍👧 "#$%&\'(-';
    await t.call('press', { target: '#a', text });
    expect(await held('a')).toBe(text);
    expect(await t.eval('keys.slice(0, 4)')).toEqual([
      ['a', 'KeyA', 65, false],
      ['?', 'Slash', 191, true],
      ['.', 'Period', 190, false],
      ['Enter', 'Enter', 13, false],
    ]);
  });

  test('adds to what a field holds; select-all and undo work', async () => {
    await t.open('<input id=a value=one>');
    await t.call('press', { target: '#a', text: ' two', delayMs: 1 });
    await t.call('press', { key: 'Mod+a Backspace' });
    expect(await held('a')).toBe('');
    await t.call('press', { key: 'Mod+z' });
    expect(await held('a')).toBe('one two');
  });

  test('an unknown key presses none, and a target that takes no focus says so', async () => {
    await t.open('<input id=a><p>Words</p>');
    expect(await t.fail('press', { target: '#a', key: 'x Entr' })).toMatch(/^INVALID_ARGUMENT.*Did you mean Enter/);
    expect(await t.fail('press', { target: 'p', key: 'x' })).toMatch(/^INPUT_LOST/);
    expect(await held('a')).toBe('');
  });
});
