import { execFileSync } from 'node:child_process';

/** Runs `work`, and gives the most that a rig's page processes grew meanwhile, in MB. Their workers are part of them. */
export async function withGrowth({ context }, work) {
  const session = await context.browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const resident = () => {
    const kibibytes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' }).match(/\d+/g);
    return (kibibytes.reduce((sum, one) => sum + Number(one), 0) * 1024) / 1e6;
  };
  const before = resident();
  let most = before;
  const sampling = setInterval(() => (most = Math.max(most, resident())), 250);
  const result = await work().finally(() => clearInterval(sampling));
  return { ...result, grew: most - before };
}
