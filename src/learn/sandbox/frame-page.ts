// The script of the sandboxed frame. It can fetch nothing, so it is handed the code to run.
import type { Delivery } from './sandbox.ts';

/** Older Safari lacks the symbols behind `using`. */
const PRELUDE = `for (const name of ['dispose', 'asyncDispose']) Symbol[name] ??= Symbol.for('Symbol.' + name);`;

// WebRTC is the one way of sending that a Content-Security-Policy does not cover.
for (const name of ['RTCPeerConnection', 'webkitRTCPeerConnection']) Reflect.deleteProperty(window, name);

addEventListener(
  'message',
  ({ data: { guestScript, thread, job }, ports: [port] }: MessageEvent<Delivery>) => {
    if (!port) return;
    if (thread === 'page') {
      new Function(`${PRELUDE}${guestScript};return guest;`)().start(job, port);
      return;
    }
    const script = new Blob([PRELUDE, guestScript, ';onmessage = ({ data, ports }) => guest.start(data, ports[0]);']);
    new Worker(URL.createObjectURL(script)).postMessage(job, [port]);
  },
  { once: true },
);
