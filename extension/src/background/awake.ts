/** Chrome stops a worker that has called no extension API for 30 s. */
const KEEP_AWAKE_MS = 20_000;

function openWaker(): void {
  chrome.offscreen
    .createDocument({
      url: 'src/waker/index.html',
      reasons: ['WORKERS'],
      justification: 'Starts the service worker again when Chrome stops it, so that the link to the relay returns.',
    })
    // It is open already.
    .catch(() => {});
}

/** Keeps the worker running, so that it finds a relay that starts at any time, and has it restarted if stopped. */
export function stayAwake(): void {
  chrome.runtime.onConnect.addListener((port) => port.name === 'waker' && port.onDisconnect.addListener(openWaker));
  // These two start the worker with Chrome, and after a crash that took the waker too.
  chrome.runtime.onStartup.addListener(openWaker);
  chrome.alarms.onAlarm.addListener(openWaker);
  void chrome.alarms.create('awake', { periodInMinutes: 0.5 });
  setInterval(() => chrome.runtime.getPlatformInfo(), KEEP_AWAKE_MS);
  openWaker();
}
