// The script of the host page. That page has the app's origin, so the service worker can serve it offline, and a
// policy of its own that forbids the network. It runs no one else's code: it only makes the frame that does.
addEventListener(
  'message',
  ({ data, origin, ports }) => {
    if (origin !== location.origin) return;
    const frame = document.createElement('iframe');
    frame.title = 'Practice shop';
    // Without allow-same-origin the frame has an origin of its own: no storage, no cookies, no way into the app.
    // A form fires no submit event without allow-forms; the policy still stops it from being sent anywhere.
    frame.sandbox.add('allow-scripts', 'allow-forms');
    frame.srcdoc = `<!doctype html><html lang="en">${document.querySelector('template')?.innerHTML}<body>`;
    frame.addEventListener('load', () => frame.contentWindow?.postMessage(data, '*', [...ports]), { once: true });
    document.body.append(frame);
  },
  { once: true },
);
