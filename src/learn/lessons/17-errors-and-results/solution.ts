import { OutOfStock } from 'vitrine-shop';

export type Outcome =
  | { kind: 'reserved' }
  | { kind: 'short'; left: number }
  | { kind: 'sold-out' };

export function tryTo(reserve: () => void): Outcome {
  try {
    reserve();
    return { kind: 'reserved' };
  } catch (error) {
    if (!(error instanceof OutOfStock)) throw error;
    return error.left > 0
      ? { kind: 'short', left: error.left }
      : { kind: 'sold-out' };
  }
}

export function advise(outcome: Outcome): string {
  switch (outcome.kind) {
    case 'reserved':
      return 'It is yours.';
    case 'short':
      return `We have only ${outcome.left}.`;
    case 'sold-out':
      return 'Sorry, it has gone.';
  }
}
