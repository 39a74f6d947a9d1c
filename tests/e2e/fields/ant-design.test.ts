// A whole component library, whose widgets hide their state and answer a few frames late.
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { bundled } from '../../harness/bundled.ts';
import { useTabwire } from '../../harness/index.ts';

const t = useTabwire();
const APP = `import { createRoot } from 'react-dom/client';
  import { Button, Cascader, DatePicker, Form, Input, message, Select, Switch } from 'antd';
  const options = (...labels) => labels.map((label) => ({ label, value: label.toLowerCase() }));
  const places = [{ label: 'Norway', value: 'no', children: options('Oslo', 'Bergen') }];
  const save = async (values) => {
    await fetch('/saved', { method: 'POST', body: JSON.stringify({ ...values, start: values.start?.format('YYYY-MM-DD') }) });
    message.success('Project saved');
  };
  createRoot(root).render(<Form initialValues={{ tags: ['red'], country: 'chile' }} onFinish={save}>
    <Form.Item label="Name" name="name"><Input /></Form.Item>
    <Form.Item label="Country" name="country"><Select showSearch options={options('Chile', 'Peru')} /></Form.Item>
    <Form.Item label="Tags" name="tags"><Select mode="multiple" options={options('Red', 'Green', 'Blue')} /></Form.Item>
    <Form.Item label="Place" name="place"><Cascader options={places} /></Form.Item>
    <Button htmlType="submit">Submit</Button>
    <Form.Item label="Start" name="start"><DatePicker /></Form.Item>
    <Form.Item label="Public" name="open"><Switch /></Form.Item>
  </Form>)`;

let url: string;
beforeAll(async () => {
  t.site.route('/saved', 'ok');
  url = t.site.page(`<meta charset=utf-8><div id=root></div>${await bundled(APP)}`);
});
beforeEach(async () => void (await t.call('navigate', { url })));

const fill = (label: string, value: string) => t.call('fill', { target: `label=${label}`, value });
const saved = () => JSON.parse(t.site.seen('/saved').at(-1)?.body ?? '');

async function submit() {
  expect(await t.call('click', { target: 'button "Submit"' })).toMatch(/^\+ +"Project saved"/m);
  return saved();
}

test('a select of several ends with exactly the given choices, and each toast is told', async () => {
  for (const [value, tags] of [
    ['Red', ['red']],
    ['Green, Blue', ['green', 'blue']],
    ['["Blue"]', ['blue']],
    ['', []],
  ] as const) {
    await fill('Tags', value);
    expect((await submit()).tags).toEqual(tags);
  }
});

test('a name that is no option costs none of the earlier choices', async () => {
  const error = await t.fail('fill', { target: 'label=Tags', value: 'Blue, Mauve', timeoutMs: 1000 });
  expect(error).toMatch(/^OPTION_NOT_FOUND.*"Mauve".*It now holds "Red, Blue"/);
});

test('a select that has a value takes another, and a cascader takes a path', async () => {
  await fill('Country', 'Peru');
  expect(await t.fail('fill', { target: 'label=Place', value: 'Norway' })).toMatch(/^VALUE_REJECTED/);
  await fill('Place', 'Norway / Bergen');
  expect(await submit()).toMatchObject({ country: 'peru', place: ['no', 'bergen'] });
});

test('a typed date reaches the server, whether a click or another field follows it', async () => {
  await fill('Start', '2027-03-15');
  expect((await submit()).start).toBe('2027-03-15');
  await t.call('navigate', { url });
  const fields = [
    { target: 'label=Start', value: '2027-04-01' },
    { target: 'label=Public', value: 'true' },
  ];
  await t.call('fill', { fields, submit: true });
  expect(saved()).toMatchObject({ start: '2027-04-01', open: true });
});

test('a date that the page does not accept is refused', async () => {
  expect(await t.fail('fill', { target: 'label=Start', value: '2027-02-30' })).toMatch(/^VALUE_REJECTED/);
});
