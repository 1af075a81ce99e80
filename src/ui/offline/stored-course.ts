import { fetchCourseFile } from './course-file.ts';

/** The service worker answers requests for `course/…` from this cache. */
export const COURSE_CACHE = 'vitrine-course';

interface CourseFile {
  path: string;
  size: number;
}

export type OfflineState = 'unsupported' | 'absent' | 'outdated' | 'stored';

/** A page gets its own release's list, from the precache. A service worker that is installing gets the new one. */
const courseFiles = async (): Promise<CourseFile[]> => (await fetchCourseFile('course-files.json')).json();
const urlOf = (path: string): string => new URL(path, location.href).href;
const totalSize = (files: CourseFile[]): number => files.reduce((sum, { size }) => sum + size, 0);

/** Another copy of the app, under another path of the same host, shares the cache. Its files are left alone. */
async function storedUrls(): Promise<string[]> {
  if (!(await caches.has(COURSE_CACHE))) return [];
  const requests = await (await caches.open(COURSE_CACHE)).keys();
  return requests.map(({ url }) => url).filter((url) => url.startsWith(urlOf('course/')));
}

export async function offlineState(): Promise<OfflineState> {
  if (!('serviceWorker' in navigator && 'caches' in globalThis)) return 'unsupported';
  const stored = await storedUrls();
  if (stored.length === 0) return 'absent';
  return (await courseFiles()).every(({ path }) => stored.includes(urlOf(path))) ? 'stored' : 'outdated';
}

/** Fetches what is missing. Progress runs from 0 to 1. */
export async function storeCourse(onProgress: (fraction: number) => void = () => {}): Promise<void> {
  const [files, stored, cache] = await Promise.all([courseFiles(), storedUrls(), caches.open(COURSE_CACHE)]);
  const missing = files.filter(({ path }) => !stored.includes(urlOf(path)));
  let received = 0;
  for (const { path } of missing) {
    const response = await fetchCourseFile(path);
    const counter = new TransformStream<Uint8Array>({
      transform(chunk, output) {
        received += chunk.length;
        onProgress(Math.min(received / totalSize(missing), 1));
        output.enqueue(chunk);
      },
    });
    const headers = { 'content-type': response.headers.get('content-type') ?? '' };
    await cache.put(urlOf(path), new Response(response.body?.pipeThrough(counter), { headers }));
  }
}

/** Called as a new release installs, so that a stored course still works offline after the update. */
export async function keepCourseStored(): Promise<void> {
  // The shop's update must not fail for the course's sake. The course's home page says when files are missing.
  if ((await storedUrls()).length > 0) await storeCourse().catch(() => undefined);
}

/** Drops the files of earlier releases. While a release is waiting, files unknown to this one may be its. */
export async function tidyCourse(): Promise<void> {
  const registration = await navigator.serviceWorker.getRegistration();
  if (!registration?.installing && !registration?.waiting) await forgetCourse(await courseFiles());
}

export async function forgetCourse(except: CourseFile[] = []): Promise<void> {
  const [stored, cache] = await Promise.all([storedUrls(), caches.open(COURSE_CACHE)]);
  const kept = except.map(({ path }) => urlOf(path));
  await Promise.all(stored.filter((url) => !kept.includes(url)).map((url) => cache.delete(url)));
}
