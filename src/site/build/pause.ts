const WORK_MS = 15;

/** Gives a function to call often during long work. Now and then it returns a promise, which lets the page answer. */
export function pauseNowAndThen(): () => Promise<void> | undefined {
  let resumedAt = performance.now();
  return () => {
    if (performance.now() - resumedAt < WORK_MS) return undefined;
    // A message and not a timer, because a browser slows timers to one a second in a tab that is out of view.
    return new Promise((resume) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        port1.close();
        resumedAt = performance.now();
        resume();
      };
      port2.postMessage(null);
    });
  };
}
