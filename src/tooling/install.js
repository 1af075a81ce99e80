// Installs the dependencies when they are missing or out of date, so that a fresh clone needs no set-up step.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const root = new URL('../../', import.meta.url);
const stamp = new URL('node_modules/.installed', root);
const wanted = createHash('sha256')
  .update(readFileSync(new URL('package-lock.json', root)))
  .digest('hex');

// `prepare` also runs at the end of npm's own install, which leaves no stamp. It needs only something to build with.
const isInstalled = process.argv.includes('--if-missing')
  ? existsSync(new URL('node_modules/vite', root))
  : existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted;

if (!isInstalled) {
  // npm's output goes to stderr because `read-catalog` prints its result on stdout.
  const { status } = spawnSync('npm ci --ignore-scripts --include=dev', { cwd: root, shell: true, stdio: [0, 2, 2] });
  if (status !== 0) {
    console.error('The dependencies could not be installed. Run "npm ci" to see why.');
    process.exit(1);
  }
  writeFileSync(stamp, wanted);
}
