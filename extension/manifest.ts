import { defineManifest } from '@crxjs/vite-plugin';
import root from '../package.json' with { type: 'json' };

const icons = { 16: 'icons/16.png', 32: 'icons/32.png', 48: 'icons/48.png', 128: 'icons/128.png' };

/** docs/security.md says why each permission is needed. */
export default defineManifest({
  manifest_version: 3,
  name: 'Tabwire',
  version: root.version,
  description: 'Lets an AI agent work in a tab group of its own, while you stay in charge.',
  minimum_chrome_version: '140',
  icons,
  action: { default_title: 'Tabwire', default_icon: icons },
  background: { service_worker: 'src/background/worker.ts', type: 'module' },
  side_panel: { default_path: 'src/panel/index.html' },
  commands: {
    _execute_action: { suggested_key: { default: 'Alt+Shift+K' } },
    hint: { suggested_key: { default: 'Alt+Shift+M' }, description: 'Send a hint to your agent' },
  },
  permissions: [
    'alarms',
    'contextMenus',
    'debugger',
    'downloads',
    'notifications',
    'offscreen',
    'scripting',
    'search',
    'sidePanel',
    'storage',
    'tabGroups',
    'tabs',
    'webNavigation',
  ],
  host_permissions: ['<all_urls>'],
  web_accessible_resources: [{ resources: ['src/hint/index.html'], matches: ['<all_urls>'] }],
});
