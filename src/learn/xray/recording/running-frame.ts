import type { Task } from '../hooks.ts';

export interface FramedTask<Frame> extends Task {
  readonly frame?: Frame;
}

/** Knows whose code is running now, through calls and across `await`. */
export class RunningFrame<Frame> {
  current: Frame | undefined;

  within<T>(frame: Frame, action: () => T): T {
    const interrupted = this.current;
    this.current = frame;
    try {
      return action();
    } finally {
      this.current = interrupted;
    }
  }

  /** Makes `frame` the running one, and gives the task that carries it across the pauses of one function. */
  carry(frame: Frame | undefined): FramedTask<Frame> {
    let interrupted = this.current;
    let isRunning = true;
    this.current = frame;
    return {
      frame,
      out: (value) => {
        if (isRunning) [this.current, isRunning] = [interrupted, false];
        return value;
      },
      in: (value) => {
        if (!isRunning) [interrupted, this.current, isRunning] = [this.current, frame, true];
        return value;
      },
    };
  }
}
