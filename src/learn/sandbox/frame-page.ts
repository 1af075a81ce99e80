// The script of the sandboxed frame. It can fetch nothing, so it is handed the code to run.
import type { Job } from './run-events.ts';
import type { Delivery } from './sandbox.ts';

type Start = (job: Job, events: MessagePort) => void;

/** Older Safari lacks the symbols behind `using`. */
const PRELUDE = `for (const name of ['dispose', 'asyncDispose']) Symbol[name] ??= Symbol.for('Symbol.' + name);`;

// WebRTC is the one way of sending that a Content-Security-Policy does not cover.
for (const name of ['RTCPeerConnection', 'webkitRTCPeerConnection']) Reflect.deleteProperty(window, name);

const onThisThread = (guestScript: string): Start => new Function(`${PRELUDE}${guestScript};return guest;`)().start;

/** Each job gets a new worker, so that it finds nothing that the job before it did to a class or a global. */
function inWorkers(guestScript: string): Start {
  const parts = [PRELUDE, guestScript, ';onmessage = ({ data, ports }) => guest.start(data, ports[0]);'];
  const url = URL.createObjectURL(new Blob(parts, { type: 'text/javascript' }));
  let worker: Worker | undefined;
  return (job, events) => {
    worker?.terminate();
    worker = new Worker(url);
    worker.postMessage(job, [events]);
  };
}

addEventListener(
  'message',
  ({ data: { guestScript, thread }, ports: [jobs] }: MessageEvent<Delivery>) => {
    if (!jobs) return;
    const start = thread === 'page' ? onThisThread(guestScript) : inWorkers(guestScript);
    jobs.onmessage = ({ data, ports: [events] }) => events && start(data, events);
  },
  { once: true },
);
