import { isFilled, textOf, textsOf, type Cell, type Row } from '../table/table.ts';
import { parseNumber, toDecimal } from './numbers.ts';
import { isCurrency } from './units.ts';
import { keyOf } from './words.ts';

const TOTAL = new Set(
  [
    'total|totals|subtotal|grand total|sum|summe|gesamt|gesamtsumme|totaux|total général|totales|total general|totale',
    'totaal|totalt|summa|i alt|yhteensä|razem|suma|celkem|összesen|toplam|genel toplam|jumlah|tổng|tổng cộng',
    'итого|всего|разом|σύνολο|合計|合计|总计|總計|합계|รวม|المجموع|الإجمالي|סה״כ|कुल',
  ]
    .flatMap((words) => words.split('|'))
    .map(keyOf),
);

/** Whether the last row sums up the others. It has at most one label, which says so or stands beside a column's sum. */
export function endsInTotals(rows: readonly Row[]): boolean {
  const last = rows.at(-1);
  if (!last || rows.length < 2) return false;
  const labels = textsOf(last).filter((text) => keyOf(text) !== '' && !isFigure(text));
  if (labels.length > 1) return false;
  if (labels[0] && TOTAL.has(keyOf(labels[0]))) return true;

  // In a short list, the last price may be the sum of the others by chance.
  const above = rows.slice(0, -1);
  const hasGap = above[0]!.cells.some(
    (_, at) => !isFilled(last.cells[at]) && above.every(({ cells }) => isFilled(cells[at])),
  );
  if (above.length < (hasGap ? 2 : 5)) return false;
  return last.cells.some((cell, at) => isSumOf(above, at, valueOf(cell)));
}

function isFigure(text: string): boolean {
  const number = parseNumber(text);
  return number !== undefined && (!/\p{L}{4}/u.test(number.unit) || isCurrency(number.unit));
}

function isSumOf(rows: readonly Row[], column: number, total: number): boolean {
  let [rest, terms] = [total, 0];
  for (const { cells } of rows) {
    const value = valueOf(cells[column]);
    if (value) terms++;
    if ((rest -= value) < -0.005) return false;
  }
  return terms >= Math.min(5, rows.length) && rest < 0.005;
}

function valueOf(cell: Cell | undefined): number {
  const number = parseNumber(textOf(cell));
  return number ? Number(toDecimal(number.figure, number.mark ?? '.')) : 0;
}
