import type { ProductData } from '../../domain/catalog/product-data.ts';
import { DEFAULTS } from '../office/products/changed-fields.ts';
import type { NeededFeatures } from '../office/products/needed-features.ts';
import type { FileLayout, Question, RowNote, SheetColumns } from './catalog-files.ts';
import type { ImportPlan, PlannedItem } from './import-plan.ts';
import type { StockFigures } from './stock-choice.ts';

export interface PreviewList {
  readonly total: number;
  /** The first of them. */
  readonly rows: readonly RowNote[];
}

export interface PlanStep {
  readonly step: 'ready';
  readonly added: PreviewList;
  readonly changed: PreviewList;
  readonly skipped: PreviewList;
  readonly faults: PreviewList;
  readonly warnings: readonly string[];
  /** What the import turns on, because the file has data for it. */
  readonly needs: NeededFeatures;
  /** How many products the shop has now. */
  readonly productCount: number;
  /** How many of those go, because the file replaces the catalogue and does not have them. */
  readonly removedCount: number;
  readonly stock: Pick<StockFigures, 'differing' | 'outdated'>;
  /** Nothing is converted, so the shop's own settings are assumed. */
  readonly currency: string;
  readonly pricesIncludeTax: boolean;
}

export interface QuestionStep {
  readonly step: 'question';
  readonly question: Question;
}

type ReadAs = Omit<FileLayout, 'isGuessed'>;
export type PlanPreview = ReadAs & PlanStep;

/** What an import needs from the seller next. It is plain data, so that it can come from a worker. */
export type ImportPreview = ReadAs &
  ({ readonly step: 'columns'; readonly columns: SheetColumns } | QuestionStep | PlanStep);

const ROWS_LISTED = 1000;
const LONGEST_VALUE_SHOWN = 30;

export function previewLists(plan: ImportPlan): Pick<PlanStep, 'added' | 'changed' | 'skipped' | 'faults'> {
  const listOf = (items: readonly PlannedItem[], reasonFor: (item: PlannedItem) => string): PreviewList => ({
    total: items.length,
    rows: items
      .slice(0, ROWS_LISTED)
      .map((item) => ({ row: item.row, label: item.data.name, reason: reasonFor(item) })),
  });
  const unchanged = listOf(plan.unchanged, ({ data }) => `${data.sku} is already in the shop, just the same.`);
  return {
    added: listOf(plan.added, (item) => describeNew(plan, item)),
    changed: listOf(plan.changed, describeChanges),
    skipped: {
      total: plan.skipped.length + unchanged.total,
      rows: [...plan.skipped.slice(0, ROWS_LISTED), ...unchanged.rows].slice(0, ROWS_LISTED),
    },
    faults: { total: plan.faults.length, rows: plan.faults.slice(0, ROWS_LISTED) },
  };
}

function describeNew(plan: ImportPlan, item: PlannedItem): string {
  const product = plan.productFor(item);
  const { openPrice, soldBy } = item.data;
  const price = product.finalPrice(1);
  const isUnpriced = price.isZero && product.status !== 'active';
  const facts = [
    openPrice ? 'open price' : isUnpriced ? 'no price' : `${price}${soldBy ? `/${soldBy}` : ''}`,
    item.count && `${item.count.to}${soldBy ? ` ${soldBy}` : ''} in stock`,
    product.status !== 'active' && product.status,
  ];
  return `${item.before ? 'Replaces' : 'New SKU'} ${product.sku}: ${facts.filter(Boolean).join(', ')}`;
}

function describeChanges({ data, before, changes, count }: PlannedItem): string {
  const described = changes
    .filter((field) => field !== 'sharedStockKey')
    .map((field) => {
      const name = field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
      const [from, to] = [brief(before?.[field] ?? DEFAULTS[field]), brief(data[field] ?? DEFAULTS[field])];
      return from && to ? `${name} ${from} → ${to}` : `${name} ${data[field] === undefined ? 'removed' : 'changed'}`;
    });
  return `${data.sku}: ${[...described, ...(count ? [`stock ${count.from} → ${count.to}`] : [])].join(', ')}`;
}

function brief(value: ProductData[keyof ProductData]): string | undefined {
  const text = String(value ?? 'none');
  return typeof value === 'object' || text.length > LONGEST_VALUE_SHOWN ? undefined : text;
}
