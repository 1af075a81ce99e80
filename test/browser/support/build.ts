import { execSync } from 'node:child_process';
import { chromiumPath } from './chromium.ts';

/** Runs once before the journeys. REUSE_BUILD=1 keeps the `dist/` that is there, for work on a test alone. */
export default function setup() {
  chromiumPath();
  if (process.env.REUSE_BUILD) return;
  const { VITEST, ...env } = process.env;
  execSync('npx vite build --logLevel warn', { stdio: 'inherit', env: { ...env, NODE_ENV: 'production' } });
}
