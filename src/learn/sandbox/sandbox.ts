import contents from 'virtual:course';
import { fetchCourseFile } from '../../ui/offline/course-file.ts';
import type { Job, RunEvent } from './run-events.ts';

export interface Delivery {
  /** Defines `guest`, whose `start(job, port)` does the work. */
  guestScript: string;
  thread: 'worker' | 'page';
}

const THREADS = { runner: 'worker', tracer: 'worker', practiceShop: 'page' } as const;

export type Guest = keyof typeof THREADS;

/**
 * Where a learner's code runs: the app holds a host page, which holds a frame with no origin, which may hold a
 * worker. Only jobs go in, and only `RunEvent`s come out.
 */
export class Sandbox {
  readonly #guest: Guest;
  readonly #container: HTMLElement;
  #frame: { host: HTMLIFrameElement; jobs: Promise<MessagePort> } | undefined;
  #events: MessagePort | undefined;

  /** `container` is where the frame goes. The frame of a worker is hidden. */
  constructor(guest: Guest, container = document.body) {
    this.#guest = guest;
    this.#container = container;
  }

  /** Starts a job in place of the one before it. Rejects when the sandbox's own files cannot be had. */
  async start(job: Job, onEvent: (event: RunEvent) => void): Promise<void> {
    const { port1: events, port2 } = new MessageChannel();
    this.#events?.close();
    this.#events = events;
    events.onmessage = ({ data }) => this.#events === events && onEvent(data);
    if (!this.#frame) {
      const host = document.createElement('iframe');
      this.#frame = { host, jobs: this.#load(host) };
    }
    (await this.#frame.jobs).postMessage(job, [port2]);
  }

  /** Removes the frame, which ends everything in it, however busy. The next job gets a new frame. */
  close(): void {
    this.#events?.close();
    this.#frame?.host.remove();
    this.#frame = this.#events = undefined;
  }

  async #load(host: HTMLIFrameElement): Promise<MessagePort> {
    const guestScript = await (await fetchCourseFile(contents.paths[this.#guest])).text();
    const delivery: Delivery = { guestScript, thread: THREADS[this.#guest] };
    const { port1: jobs, port2 } = new MessageChannel();
    host.title = 'Sandbox';
    host.hidden = delivery.thread === 'worker';
    host.src = contents.paths.sandbox;
    host.addEventListener('load', () => host.contentWindow?.postMessage(delivery, location.origin, [port2]), {
      once: true,
    });
    if (this.#frame?.host === host) this.#container.append(host);
    return jobs;
  }
}
