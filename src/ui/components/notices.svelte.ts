import { createContext, untrack } from 'svelte';
import { explain } from './explain.ts';

export interface Toast {
  readonly message: string;
  readonly tone?: 'bad';
  readonly action?: { readonly label: string; readonly run: () => unknown };
}

export interface Question {
  readonly title: string;
  readonly message?: string;
  /** Names the deed, as "Delete product". */
  readonly confirmLabel: string;
  readonly cancelLabel?: string;
  readonly danger?: boolean;
}

export interface OpenQuestion extends Question {
  readonly answer: (agreed: boolean) => void;
}

/** What the app says to a person outside the page itself. `NoticeBoard` shows it. */
export class Notices {
  shown = $state.raw<Toast>();
  announcement = $state.raw<{ readonly text: string }>();
  question = $state.raw<OpenQuestion>();

  /** Shows a short message in place of the last one, and reads it out. */
  toast(message: string, options: Omit<Toast, 'message'> = {}): void {
    this.shown = { message, ...options };
    this.announce(message);
  }

  report(error: unknown): void {
    this.toast(explain(error), { tone: 'bad' });
  }

  /** Tells a screen reader about a change that others can see for themselves. */
  announce(text: string): void {
    this.announcement = { text };
  }

  clear(): void {
    this.question?.answer(false);
    [this.shown, this.announcement] = [undefined, undefined];
  }

  confirm(question: Question): Promise<boolean> {
    untrack(() => this.question)?.answer(false);
    return new Promise((resolve) => {
      const answer = (agreed: boolean): void => {
        this.question = undefined;
        resolve(agreed);
      };
      this.question = { ...question, answer };
    });
  }

  /** Runs what a button asked for and shows a refusal as a toast. Resolves to whether it worked. */
  async attempt(deed: () => unknown, success?: string): Promise<boolean> {
    try {
      await deed();
      if (success) this.toast(success);
      return true;
    } catch (error) {
      this.report(error);
      return false;
    }
  }
}

export const [useNotices, provideNotices] = createContext<Notices>();
