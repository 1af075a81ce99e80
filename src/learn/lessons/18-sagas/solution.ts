import {
  afterMovement,
  NO_STOCK,
  type Instant,
  type StockBalance,
  type StockMovement,
} from 'vitrine-shop';

export interface Step {
  run(): Promise<void>;
  compensate(): Promise<void>;
}

export async function runSaga(steps: readonly Step[]): Promise<void> {
  const finished: Step[] = [];
  try {
    for (const step of steps) {
      await step.run();
      finished.push(step);
    }
  } catch (error) {
    for (const step of finished.reverse()) await step.compensate();
    throw error;
  }
}

export function stockAt(
  movements: readonly StockMovement[],
  instant: Instant,
): StockBalance {
  return movements
    .filter((movement) => movement.at <= instant)
    .reduce(afterMovement, NO_STOCK);
}
