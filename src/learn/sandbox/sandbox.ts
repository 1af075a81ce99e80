import contents from 'virtual:course';
import { fetchCourseFile } from '../../ui/offline/course-file.ts';
import type { Job, RunEvent } from './run-events.ts';

export interface Delivery {
  /** Defines `guest`, whose `start(job, port)` does the work. */
  guestScript: string;
  thread: 'worker' | 'page';
  job: Job;
}

const THREADS = { runner: 'worker', practiceShop: 'page' } as const;

interface Visit {
  guest: keyof typeof THREADS;
  job: Job;
  /** Where the frame goes. A runner's frame is hidden. */
  container: HTMLElement;
  onEvent: (event: RunEvent) => void;
  /** Aborting removes the frame, which ends everything in it, however busy. */
  signal: AbortSignal;
}

/**
 * Runs a job in a fresh sandbox: the app holds a host page, which holds a frame with no origin, which may hold a
 * worker. Only the job goes in, and only `RunEvent`s come out.
 */
export async function openSandbox({ guest, job, container, onEvent, signal }: Visit): Promise<void> {
  const guestScript = await (await fetchCourseFile(contents.paths[guest])).text();
  if (signal.aborted) return;

  const { port1: events, port2 } = new MessageChannel();
  events.onmessage = ({ data }) => onEvent(data);
  const delivery: Delivery = { guestScript, thread: THREADS[guest], job };
  const host = document.createElement('iframe');
  host.title = 'Sandbox';
  host.hidden = delivery.thread === 'worker';
  host.src = contents.paths.sandbox;
  host.addEventListener('load', () => host.contentWindow?.postMessage(delivery, location.origin, [port2]), {
    once: true,
  });
  container.append(host);
  signal.addEventListener('abort', () => {
    events.close();
    host.remove();
  });
}
