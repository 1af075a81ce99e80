/**
 * Keeps the screen on until the returned function is called. A browser ends the lock whenever the page is hidden, and may grant it only
 * after a tap, so it is asked for again at both. A refusal, as on a low battery, is not worth a message.
 */
export function stayAwake(): () => void {
  let lock: Promise<WakeLockSentinel | undefined> = Promise.resolve(undefined);

  function ask(): void {
    lock = lock
      .then((held) => (held?.released === false ? held : navigator.wakeLock?.request('screen')))
      .catch(() => undefined);
  }

  const listening = new AbortController();
  for (const type of ['visibilitychange', 'pointerup'])
    document.addEventListener(type, ask, { signal: listening.signal });
  ask();
  return () => {
    listening.abort();
    void lock.then((held) => held?.release());
  };
}
