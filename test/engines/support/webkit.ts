import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { listen } from '../../../src/cli/serve.js';

const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
const ENTER = '\uE007';

async function freePort() {
  const { server, port } = await listen(() => {}, 0);
  await new Promise((closed) => server.close(closed));
  return port;
}

/** WebKitGTK's own browser on a virtual screen, driven through WebDriver. It is Safari's engine, not Safari. */
export async function startWebKit(proxyPort) {
  const port = await freePort();
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1400x1000x24', 'dbus-run-session', 'WebKitWebDriver', `--port=${port}`],
    {
      env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' },
      stdio: 'ignore',
      detached: true,
    },
  );
  const stop = () => (process.kill(-driver.pid), once(driver, 'exit'));

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(100_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  async function openSession() {
    for (let tries = 0; tries < 300 && !(await send('GET', '/status').catch(() => false)); tries++) await pause(200);
    const binary = execSync('ls /usr/lib/*/webkit2gtk-4.*/MiniBrowser').toString().split('\n')[0];
    const proxy = `127.0.0.1:${proxyPort}`;
    const alwaysMatch = {
      'webkitgtk:browserOptions': { binary, args: ['--automation'] },
      proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: ['127.0.0.1'] },
      timeouts: { script: 90_000 },
    };
    return `/session/${(await send('POST', '/session', { capabilities: { alwaysMatch } })).sessionId}`;
  }
  const session = await openSession().catch((error) => stop().then(() => Promise.reject(error)));

  const post = (path, body = {}) => send('POST', session + path, body);
  const evaluate = (work, args) => post('/execute/sync', { script: `return (${work})(...arguments)`, args });
  const element = async (find, args) => `/element/${(await evaluate(find, args))[ELEMENT]}`;
  const press = (value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }));
  await post('/window/rect', { width: 1280, height: 900 });
  return {
    goto: (url) => post('/url', { url }),
    evaluate,
    click: async (find, args) => post(`${await element(find, args)}/click`),
    upload: async (find, args, text) => post(`${await element(find, args)}/value`, { text }),
    type: (text) =>
      post('/actions', {
        actions: [{ type: 'key', id: 'keys', actions: [...text.replaceAll('\n', ENTER)].flatMap(press) }],
      }),
    enterFrame: async (find, args) => post('/frame', { id: await evaluate(find, args) }),
    leaveFrames: () => post('/frame', { id: null }),
    close: () => send('DELETE', session).finally(stop),
  };
}
