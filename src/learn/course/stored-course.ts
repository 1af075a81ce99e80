import { fetchCourseFile } from './course-file.ts';

/** The service worker answers requests for `course/…` from this cache. */
const CACHE_NAME = 'vitrine-course';

interface CourseFile {
  path: string;
  size: number;
}

export type OfflineState = 'unsupported' | 'absent' | 'outdated' | 'stored';

/** This release's list, which is precached with the app. */
const courseFiles = async (): Promise<CourseFile[]> => (await fetchCourseFile('course-files.json')).json();
const urlOf = (path: string): string => new URL(path, location.href).href;
const totalSize = (files: CourseFile[]): number => files.reduce((sum, { size }) => sum + size, 0);

/** Another copy of the app, under another path of the same host, shares the cache. Its files are left alone. */
async function storedUrls(): Promise<string[]> {
  if (!(await caches.has(CACHE_NAME))) return [];
  const requests = await (await caches.open(CACHE_NAME)).keys();
  return requests.map(({ url }) => url).filter((url) => url.startsWith(urlOf('course/')));
}

export async function offlineState(): Promise<OfflineState> {
  if (!('serviceWorker' in navigator && 'caches' in globalThis)) return 'unsupported';
  const stored = await storedUrls();
  if (stored.length === 0) return 'absent';
  return (await courseFiles()).every(({ path }) => stored.includes(urlOf(path))) ? 'stored' : 'outdated';
}

/** Fetches what is missing, and only then drops an earlier release's files. Progress runs from 0 to 1. */
export async function storeCourse(onProgress: (fraction: number) => void = () => {}): Promise<void> {
  const [files, stored, cache] = await Promise.all([courseFiles(), storedUrls(), caches.open(CACHE_NAME)]);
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
  const current = files.map(({ path }) => urlOf(path));
  await Promise.all(stored.filter((url) => !current.includes(url)).map((url) => cache.delete(url)));
}

export async function forgetCourse(): Promise<void> {
  const [stored, cache] = await Promise.all([storedUrls(), caches.open(CACHE_NAME)]);
  await Promise.all(stored.map((url) => cache.delete(url)));
}
