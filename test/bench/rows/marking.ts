import { fileURLToPath } from 'node:url';
import { writeWork } from '../../../src/learn/course/progress-format.ts';
import { NO_WORK, withLesson } from '../../../src/learn/course/work.ts';
import { bundle } from '../../../src/tooling/course/bundle.ts';
import { lessonFolders, readLesson } from '../../../src/tooling/course/read-lesson.ts';
import { typeFiles } from '../../../src/tooling/course/type-files.ts';
import { atMost, ratioOf } from '../findings.ts';
import { timed } from '../timing.ts';

const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
const LEARNERS = 30;
const PATIENCE_MS = 900_000;

/** Every answer is the model solution under a comment of its own, so that no two are the same text. */
function wholeCourses() {
  const lessons = lessonFolders(ROOT).map((folder) => readLesson(folder, ROOT).lesson);
  return Array.from({ length: LEARNERS }, (_, learner) =>
    lessons.map(({ id, exercise }) => ({ id, code: `// ${learner}\n${exercise.solution}`, checks: exercise.checks })),
  );
}

function fileOf(answers, learner) {
  const work = answers.reduce((sofar, { id, code }) => withLesson(sofar, id, { code }), NO_WORK);
  return { name: `Learner ${learner}.json`, mimeType: 'application/json', buffer: Buffer.from(writeWork(work)) };
}

/** From choosing the files to the last mark in the grid, with the compiler not yet started. */
async function markInApp(rig, courses) {
  const tab = await rig.shopTab('#/learn/mark');
  await tab.getByText('Choose the files').waitFor();
  const ms = await timed(async () => {
    await tab.locator('input[type=file]').setInputFiles(courses.map(fileOf));
    await tab.waitForFunction(
      () => document.querySelector('#marked [role=status]')?.textContent.includes('finished'),
      null,
      { polling: 100, timeout: PATIENCE_MS },
    );
  });
  return { ms, unsolved: courses.flat().length - (await tab.locator('td button.ok').count()) };
}

async function checkBare(rig, courses) {
  const tab = await rig.tab(`${rig.site.origin}/blank`);
  const content = await bundle(ROOT, 'test/bench/in-page/marking.ts', {
    globalName: 'bench',
    external: ['fs', 'path', 'os', 'inspector'],
  });
  await tab.addScriptTag({ content });
  return tab.run('checkBare', typeFiles(ROOT), courses.flat());
}

/** Each is timed once, because each takes most of a minute. */
export async function marking({ withNewRig }) {
  const courses = wholeCourses();
  const { ms, unsolved } = await withNewRig((rig) => markInApp(rig, courses));
  const { compiling, running } = await withNewRig((rig) => checkBare(rig, courses));
  const work = `Marking ${LEARNERS} whole courses (${courses.flat().length} answers)`;
  return [
    ratioOf(work, ms, 'compiling them and running their checks', compiling + running, 1.5),
    ratioOf('The same', ms, 'running their checks alone, once compiled', running, 1.5),
    atMost('Right answers not marked solved', unsolved, 'answers', 0),
  ];
}
