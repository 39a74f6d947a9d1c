// Component libraries whose fields show one thing and hold another, judged by the app's own state.
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { bundled } from '../../harness/bundled.ts';
import { useTabwire } from '../../harness/index.ts';

const t = useTabwire();
const fill = (label: string, value: string, more = {}) => t.call('fill', { target: `label=${label}`, value, ...more });
const refusal = (label: string, value: string) => t.fail('fill', { target: `label=${label}`, value });
const state = async () => JSON.parse(await t.eval('JSON.stringify(state())'));

function useApp(source: string, html = '<div id=root></div>') {
  let url: string;
  beforeAll(async () => {
    url = t.site.page(`<meta charset=utf-8>${html}${await bundled(source)}`);
  });
  beforeEach(async () => void (await t.call('navigate', { url })));
}

describe('Element Plus', () => {
  useApp(`import { createApp, reactive } from 'vue/dist/vue.esm-bundler.js';
    import Plus from 'element-plus'; import 'element-plus/dist/index.css';
    const s = reactive({ on: false, date: '', time: '', stay: null, zone: '', fruit: '', count: 1 });
    window.state = () => s;
    createApp({ setup: () => ({ s, suggest: (_, answer) => answer([{ value: 'Apple' }, { value: 'Pineapple' }]) }), template: \`<el-form>
      <el-form-item label="Fruit"><el-autocomplete v-model="s.fruit" :fetch-suggestions="suggest" /></el-form-item>
      <el-form-item label="Count"><el-input-number v-model="s.count" /></el-form-item>
      <el-form-item label="Instant"><el-switch v-model="s.on" /></el-form-item>
      <el-form-item label="Zone"><el-select v-model="s.zone"><el-option value="North" /></el-select></el-form-item>
      <el-form-item label="Date"><el-date-picker v-model="s.date" value-format="YYYY-MM-DD" :disabled-date="(day) => !day.getDay()" /></el-form-item>
      <el-form-item label="Time"><el-time-picker v-model="s.time" value-format="HH:mm:ss" /></el-form-item>
      <el-date-picker type="daterange" v-model="s.stay" value-format="YYYY-MM-DD" start-placeholder="From" end-placeholder="To" />
    </el-form>\` }).use(Plus).mount('#root')`);

  test('a switch whose box drifts from its state is read by that state', async () => {
    for (const on of [true, true, false]) {
      await fill('Instant', String(on));
      expect((await state()).on).toBe(on);
    }
  });

  test('dates, times and ranges are taken, and a day that is not allowed is refused', async () => {
    await fill('Date', '2026-03-04');
    await fill('Time', '14:30:00');
    const fields = [
      { target: 'placeholder=From', value: '2026-03-04' },
      { target: 'placeholder=To', value: '2026-03-09' },
    ];
    await t.call('fill', { fields });
    expect(await refusal('Date', '2026-03-08')).toMatch(/^VALUE_REJECTED/);
    expect(await state()).toMatchObject({ date: '2026-03-04', time: '14:30:00', stay: ['2026-03-04', '2026-03-09'] });
  });

  test("a select is shown with its label, and one field's suggestions do not block the next call", async () => {
    expect(await t.call('snapshot')).toContain('combobox "Zone"');
    await fill('Fruit', 'Apple');
    await fill('Count', '5');
    expect(await state()).toMatchObject({ fruit: 'Apple', count: 5 });
  });
});

describe('MUI', () => {
  useApp(`import { useState } from 'react'; import { createRoot } from 'react-dom/client';
    import { Autocomplete, MenuItem, Slider, TextField } from '@mui/material';
    import { DatePicker, DateTimePicker, LocalizationProvider } from '@mui/x-date-pickers';
    import { AdapterDayjs } from '@mui/x-date-pickers/AdapterDayjs';
    const people = ['Ann', 'Bob', 'Cy', 'Di', 'Ed'];
    function App() {
      const [s, setAll] = useState({ due: null, at: null, team: people.slice(0, 4), guests: [], size: 2 });
      const set = (name, value) => setAll((all) => ({ ...all, [name]: value }));
      window.state = () => ({ ...s, due: s.due?.format('YYYY-MM-DD'), at: s.at?.format('YYYY-MM-DD HH:mm') });
      return <LocalizationProvider dateAdapter={AdapterDayjs}>
        <Autocomplete multiple limitTags={2} options={people} value={s.team} onChange={(_, to) => set('team', to)}
          renderInput={(props) => <TextField {...props} label="Team" />} />
        <DatePicker label="Due" format="DD/MM/YYYY" value={s.due} onChange={(to) => set('due', to)} />
        <DateTimePicker label="Pickup" value={s.at} onChange={(to) => set('at', to)} />
        <TextField select fullWidth label="Guests" slotProps={{ select: { multiple: true } }} value={s.guests}
          onChange={({ target }) => set('guests', target.value)}>{people.map((name) => <MenuItem key={name} value={name}>{name}</MenuItem>)}</TextField>
        <Slider aria-label="Size" max={10} valueLabelDisplay="auto" value={s.size} onChange={(_, to) => set('size', to)} />
      </LocalizationProvider>;
    }
    createRoot(root).render(<App />)`);

  test('a date in parts takes ISO, whatever their order', async () => {
    await fill('Due', '2026-01-31');
    await fill('Due', '2026-02-28');
    for (const at of ['2026-12-31 00:05', '2027-01-02 14:30']) {
      await fill('Pickup', at);
      expect((await state()).at).toBe(at);
    }
    expect(await refusal('Due', '2026-02-30')).toContain('as in 2025-03-31');
    expect((await state()).due).toBe('2026-02-28');
  });

  test('folded choices are replaced, a labelled slider is set, and a half-made choice is told', async () => {
    await fill('Team', 'Ed');
    await fill('Size', '8');
    expect(await refusal('Guests', 'Cy, Zed')).toContain('It now holds "Cy"');
    expect(await state()).toMatchObject({ team: ['Ed'], size: 8, guests: ['Cy'] });
  });
});

describe('calendars on plain inputs', () => {
  useApp(
    `import $ from 'jquery'; import flatpickr from 'flatpickr'; import 'flatpickr/dist/flatpickr.css';
    window.jQuery = $; require('jquery-ui-dist/jquery-ui.js');
    $('#start').datepicker({ altField: '#iso', altFormat: 'yy-mm-dd' });
    flatpickr('#expiry', { allowInput: true, dateFormat: 'd/m/Y' });
    flatpickr('#arrival');
    window.state = () => Object.fromEntries(new FormData(document.forms[0]))`,
    `<form onsubmit="return false"><p><label>Arrival <input id=arrival></label><p><label>Start <input id=start name=start></label>
    <p><label>Expiry <input id=expiry name=expiry></label><input type=hidden id=iso name=iso>
    <p><label>City <input name=city onkeydown="if (event.key === 'Enter') value = 'Oslo'"></label><button>Send</button></form>`,
  );

  test("jQuery UI's registers the date, and Enter keeps it", async () => {
    expect(await fill('Start', '03/04/2026')).not.toContain('March');
    expect((await state()).iso).toBe('2026-03-04');
    await fill('Start', '03/05/2026', { submit: true });
    expect(await state()).toMatchObject({ start: '03/05/2026', iso: '2026-03-05' });
  });

  test('a date of which flatpickr makes another is refused, and its calendar does not block the next call', async () => {
    expect(await refusal('Expiry', '2026-03-04')).toMatch(/^VALUE_REJECTED.*it holds "20\//);
    expect(await refusal('Arrival', '2026-03-04')).toMatch(/^NOT_EDITABLE/);
    await fill('Expiry', '04/03/2026');
    expect((await state()).expiry).toBe('04/03/2026');
  });

  test('a value that Enter replaces is told', async () => {
    expect(await fill('City', 'Os', { submit: true })).toContain('But Enter had made the field "Oslo"');
  });
});

test('a control that is drawn before its hidden form input is one control', async () => {
  const radio = (
    name,
  ) => `<p><button role=radio id=${name} aria-checked=false onclick="ariaChecked = true">○</button><input
    type=radio aria-hidden=true tabindex=-1 value=${name} style="opacity: 0"><label for=${name}>${name}</label>`;
  const page = await t.open(`<div role=radiogroup aria-label=Density>${radio('Cosy')}${radio('Compact')}</div>`);
  expect(page.match(/ radio /g)).toHaveLength(2);
  await fill('Density', 'Compact');
  expect(await t.eval('Compact.ariaChecked')).toBe('true');
});

test("a grid's header is found by its own words, and a cell that is an icon is extracted", async () => {
  await t.open(`<div role=grid><div role=row><div role=columnheader tabindex=-1 onclick="sorted = true">Active
    <button aria-label="Active column menu" style="float: right"></button></div></div>
    <div role=row><div role=gridcell><svg role=img width=16 height=16><title>yes</title><circle r=8 /></svg></div></div></div>`);
  await t.call('click', { target: 'columnheader "Active"' });
  expect(await t.eval('sorted')).toBe(true);
  expect(await t.call('extract')).toMatch(/^yes$/m);
});
