import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { createServer, type Plugin } from 'vite';
import { type App, packageFolder } from './app.ts';

export interface ViteShop extends App {
  /** A copy of the sources, which may be edited. */
  root: string;
}

const PRODUCTS = [
  { sku: 'lamp', name: 'Desk lamp', price: 40 },
  { sku: 'chair', name: 'Chair', price: 120 },
];

const api: Plugin = {
  name: 'api',
  configureServer({ middlewares }) {
    middlewares.use('/api', ({ url }, response) => {
      const [status, body] = url === '/products' ? [200, PRODUCTS] : [500, { error: 'The coupon table is locked' }];
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    });
  },
};

/**
 * A React shop on Vite's development server, with three planted faults: the coupon request fails, asking for shipping
 * throws, and a CSS rule hides the checkout button.
 */
export async function startViteShop(): Promise<ViteShop> {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'tabwire-vite-')));
  cpSync(new URL('vite-shop', import.meta.url), root, { recursive: true });
  mkdirSync(join(root, 'node_modules'));
  for (const name of ['react', 'react-dom']) {
    symlinkSync(packageFolder(name), join(root, 'node_modules', name), 'junction');
  }
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [react(), api],
    // Finding one later would reload the page.
    optimizeDeps: { include: ['react-dom/client'] },
    server: { host: '127.0.0.1', port: 0, forwardConsole: false },
  });
  await server.listen();
  return {
    root,
    url: `http://127.0.0.1:${(server.httpServer?.address() as AddressInfo | undefined)?.port}`,
    async close() {
      await server.close();
      rmSync(root, { recursive: true, force: true });
    },
  };
}
