// A hidden page that outlives the service worker. Connecting starts a stopped worker at once, where an alarm
// would take 30 s.
const RECONNECT_MS = 100;

function holdWorker(): void {
  chrome.runtime.connect({ name: 'waker' }).onDisconnect.addListener(() => {
    // Reading the error keeps Chrome from logging it.
    void chrome.runtime.lastError;
    setTimeout(holdWorker, RECONNECT_MS);
  });
}

holdWorker();
