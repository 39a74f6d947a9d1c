// Node-RED keeps its state in module globals, so each one gets a process of its own.
const { createServer } = require('node:http');
const { createRequire } = require('node:module');
const { realpathSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const [folder, userDir] = process.argv.slice(2);
const load = createRequire(join(realpathSync(folder), 'package.json'));
const RED = load('./');
const app = load('express')();
const server = createServer(app);

// Its tips come and go by a timer, so two looks at the editor would not see the same text.
const users = { _: { editor: { view: { 'view-show-tips': false } } } };
writeFileSync(join(userDir, '.config.users.json'), JSON.stringify(users));

RED.init(server, {
  userDir,
  flowFile: 'flows.json',
  httpAdminRoot: '/',
  httpNodeRoot: '/',
  uiHost: '127.0.0.1',
  credentialSecret: false,
  logging: { console: { level: 'error' } },
  // With its defaults it contacts outside hosts.
  telemetry: { enabled: false, updateNotification: false },
  editorTheme: { tours: false, palette: { catalogues: [] }, projects: { enabled: false } },
});
app.use(RED.httpAdmin, RED.httpNode);
process.on('disconnect', () => process.exit());
RED.start().then(() => server.listen(0, '127.0.0.1', () => process.send(server.address().port)));
