// The generated pages. Each tells the server what happened to it only as it is left, so no tool waits for that.
import { until } from '../harness/processes.ts';
import type { Site } from '../harness/site.ts';
import type { Driver, FormField } from './drivers/driver.ts';

const WITNESS = `<script>
  const happened = { clicks: 0, values: [] };
  addEventListener('click', ({ target }) => target.matches('button') && (total.textContent = ++happened.clicks));
  addEventListener('input', ({ target }) => target.value && happened.values.push(target.value));
  addEventListener('pagehide', () => navigator.sendBeacon('/witness' + location.pathname, JSON.stringify(happened)));
</script>`;

const BUTTON = '<button>Count</button>';
/**
 * It stands apart from the button, since one peer gives a button a new ref when its name changes. Its size is fixed, so
 * that a click does not have Chrome lay a whole table out again.
 */
const TOTAL = '<p id="total" style="contain: strict; height: 1.5em">0</p>';

export const COUNTER = `<title>Counter</title><h1>Counter</h1>${TOTAL}<p>${BUTTON}</p>
<p><label>Name <input></label></p>${WITNESS}`;

export function table(rows: number): string {
  const row = (n: number) =>
    `<tr><td>${n}</td><td>Product ${n}</td><td>${(n * 37) % 1000}.00</td><td><a href="/orders/${n}">Open</a></td><td>${BUTTON}</td></tr>`;
  const head = '<tr><th>Order</th><th>Item</th><th>Price</th><th>Details</th><th>Copies</th></tr>';
  const body = Array.from({ length: rows }, (_, index) => row(index + 1001)).join('');
  return `<title>Orders</title><h1>Orders</h1>${TOTAL}<table><thead>${head}</thead><tbody>${body}</tbody></table>${WITNESS}`;
}

const TEXTS = {
  Forename: 'Ada',
  Surname: 'King',
  Email: 'ada@example.com',
  Phone: '555 0100',
  Company: 'Engines Ltd',
  Street: '1 High Street',
  City: 'Oslo',
  Postcode: '0150',
};

export const FIELDS: FormField[] = [
  ...Object.entries(TEXTS).map(([name, value]) => ({ role: 'textbox' as const, name, value })),
  { role: 'textbox', name: 'Notes', value: 'Ring twice' },
  { role: 'combobox', name: 'Country', value: 'Norway' },
  { role: 'radio', name: 'Yearly', value: 'true' },
  { role: 'checkbox', name: 'Terms', value: 'true' },
];

export const FORM = `<title>Sign up</title><h1>Sign up</h1><form method="post" action="/joined">
${Object.keys(TEXTS)
  .map((name) => `<p><label>${name} <input name="${name}"></label></p>`)
  .join('')}
<p><label>Notes <textarea name="Notes"></textarea></label></p>
<p><label>Country <select name="Country"><option>Chile<option>Japan<option>Norway</select></label></p>
<p><label><input type="radio" name="Yearly" value="false" checked> Monthly</label>
<label><input type="radio" name="Yearly" value="true"> Yearly</label></p>
<p><label><input type="checkbox" name="Terms" value="true"> Terms</label></p>
<button>Join</button></form>`;

/** Leaves the page, and fails unless it says that it got so many clicks and these values. */
export async function confirm(site: Site, driver: Driver, url: string, clicks: number, values: string[] = []) {
  const path = `/witness${new URL(url).pathname}`;
  await driver.navigate(site.page('<title>Blank</title>'));
  const { body } = await until('the page to say what happened', () => site.seen(path)[0]);
  if (body !== JSON.stringify({ clicks, values })) throw new Error(`the page saw other actions: ${body}`);
}
