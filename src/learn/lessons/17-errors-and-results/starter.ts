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
    return { kind: 'sold-out' };
  }
}

// @ts-expect-error The missing case is the exercise.
export function advise(outcome: Outcome): string {
  switch (outcome.kind) {
    case 'reserved':
      return 'It is yours.';
    case 'sold-out':
      return 'Sorry, it has gone.';
  }
}
