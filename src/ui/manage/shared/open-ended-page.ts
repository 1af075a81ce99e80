import type { Page } from '../../../app/ports/repositories.ts';

/** One page of a list that is too costly to count. It asks for one row more than fits, to learn whether more follow. */
export async function openEndedPage<Row>(
  number: number,
  size: number,
  load: (page: Page) => Promise<Row[]>,
): Promise<{ rows: Row[]; hasMore: boolean }> {
  const rows = await load({ offset: (number - 1) * size, limit: size + 1 });
  return { rows: rows.slice(0, size), hasMore: rows.length > size };
}
