import type { ColumnMatching, SheetColumns } from '../../../app/transfer/catalog-files.ts';
import type { ImportOptions, Progress } from '../../../app/transfer/catalog-import.ts';
import type { ImportResult } from '../../../app/transfer/import-plan.ts';
import type { ImportPreview } from '../../../app/transfer/import-preview.ts';
import { Stopped } from '../../../app/transfer/job-runner.ts';
import type { RunningImport } from '../../../app/transfer/running-import.ts';
import type { Shop } from '../../../app/shop.ts';
import { explain } from '../../components/explain.ts';
import { preferences } from '../../components/preferences.ts';

const memoryKey = (columns: SheetColumns): string => `columns:${columns.signature}`;

/** Where the seller is in importing one file: from choosing it, through any questions, to the result. */
export class ImportFlow {
  fileName = $state('');
  options = $state.raw<ImportOptions>({});
  preview = $state.raw<ImportPreview>();
  progress = $state.raw<Progress>();
  result = $state.raw<ImportResult>();
  problem = $state('');

  readonly #shop: Shop;
  readonly #onCancelled: () => void;
  #isCancelling = false;
  #isCommitting = false;
  #running: RunningImport | undefined;

  constructor(shop: Shop, onCancelled: () => void) {
    this.#shop = shop;
    this.#onCancelled = onCancelled;
  }

  async choose(file: File): Promise<void> {
    this.#reset();
    this.fileName = file.name;
    await this.#whileBusy({ stage: 'reading' }, async () => {
      const transfer = await this.#shop.context.transfer();
      if (this.#isCancelling) throw new Stopped();
      const running = (this.#running = transfer.startImport(file, (progress) => (this.progress = progress)));
      const first = await running.preview({});
      const matching =
        first.step === 'columns' && first.columns.signature
          ? preferences.get(memoryKey(first.columns))?.split(',')
          : undefined;
      this.options = { matching };
      this.preview = matching ? await running.preview(this.options) : first;
    });
  }

  async match(columns: SheetColumns, matching: ColumnMatching): Promise<void> {
    await this.revise({ matching });
    if (this.preview && !this.problem && columns.signature) preferences.set(memoryKey(columns), matching.join());
  }

  rematch(columns: SheetColumns): void {
    const matching = this.options.matching ?? columns.matching;
    if (this.preview) this.preview = { ...this.preview, step: 'columns', columns: { ...columns, matching } };
  }

  /** Reads the file in another format. Matched columns and answers are dropped, as they were for the last one. */
  readAs(format: string): Promise<void> {
    return this.revise({ format, matching: undefined, answers: undefined });
  }

  answer(questionId: string, answer: string): Promise<void> {
    return this.revise({ answers: { ...this.options.answers, [questionId]: answer } });
  }

  async revise(changes: ImportOptions): Promise<void> {
    const options = { ...this.options, ...changes };
    await this.#whileBusy({ stage: 'checking', share: 0 }, async () => {
      this.preview = await this.#running?.preview(options);
      this.options = options;
    });
  }

  async commit(skipFaults: boolean): Promise<void> {
    await this.#whileBusy({ stage: 'checking', share: 0 }, async () => {
      this.#isCommitting = true;
      this.result = await this.#running?.commit({ ...this.options, skipFaults });
      this.preview = undefined;
      this.#running?.stop();
    });
  }

  /** While work is going on, it is the work's own ending that says whether the cancelling came in time. */
  cancel(): void {
    this.#isCancelling = true;
    this.#running?.stop();
    if (this.progress) return;
    this.#reset();
    this.#onCancelled();
  }

  /** An import that the seller has confirmed carries on without its page. */
  leave(): void {
    if (!this.#isCommitting) this.#running?.stop();
  }

  #reset(): void {
    this.#running?.stop();
    this.#running = this.preview = this.result = undefined;
    this.#isCancelling = false;
    this.options = {};
    this.problem = this.fileName = '';
  }

  async #whileBusy(progress: Progress, work: () => Promise<void>): Promise<void> {
    if (this.progress) return;
    this.progress = progress;
    this.problem = '';
    const failure = await work().catch((error: unknown) => error);
    this.progress = undefined;
    this.#isCommitting = false;
    if (failure instanceof Stopped) {
      if (this.#isCancelling) this.cancel();
    } else if (failure) this.problem = explain(failure);
  }
}
