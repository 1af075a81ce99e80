import type { RowStore } from '../storage/row-store.ts';

export async function addSampleHistory(_rowStore: RowStore): Promise<void> {}
