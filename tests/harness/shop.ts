import { randomUUID } from 'node:crypto';
import type { SeenRequest, Site } from './site.ts';

const FIRST_ORDER = 1042;
const PAGE = `<!doctype html><title>Lamp shop</title>
<style>
  body { font: 16px system-ui; max-width: 26rem; margin: 3rem auto }
  label, button { display: block; margin: 1rem 0 }
</style>
<h1>New order</h1>
<p>Signed in as Ada</p>
<form>
  <label>Item <input name="item" required></label>
  <label>Delivery <select name="delivery"><option>Standard<option>Express</select></label>
  <label><input type="checkbox" name="gift"> Gift wrap</label>
  <button>Place order</button>
</form>
<p role="status"></p>
<script>
  document.forms[0].onsubmit = async (event) => {
    event.preventDefault();
    const response = await fetch('/shop/orders', { method: 'POST', body: new URLSearchParams(new FormData(event.target)) });
    document.querySelector('[role=status]').textContent = await response.text();
  };
</script>`;

/** The site of the main job and of the demo: an order form behind a session cookie. */
export function addShop(site: Site) {
  const cookie = `shop=${randomUUID()}`;
  const signedIn = ({ headers }: SeenRequest) => headers.cookie?.includes(cookie);
  const orders: Record<string, string>[] = [];
  const url = site.route('/shop', (request, response) =>
    response.end(signedIn(request) ? PAGE : '<title>Lamp shop</title><h1>Please sign in</h1>'),
  );
  const signIn = site.route('/shop/sign-in', (_, response) =>
    response.writeHead(302, { 'Set-Cookie': `${cookie}; HttpOnly; Path=/`, Location: '/shop' }).end(),
  );
  site.route('/shop/orders', (request, response) => {
    if (!signedIn(request)) return response.writeHead(401).end('Please sign in');
    const count = orders.push(Object.fromEntries(new URLSearchParams(request.body)));
    return response.end(`Order ${FIRST_ORDER + count - 1} placed`);
  });
  return { url, signIn, orders };
}
