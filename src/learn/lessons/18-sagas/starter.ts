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
  for (const step of steps) await step.run();
}

export function stockAt(
  movements: readonly StockMovement[],
  instant: Instant,
): StockBalance {
  return NO_STOCK;
}
