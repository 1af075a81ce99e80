<!-- @component What a checked backup holds and lacks, and where numbering will go on from. -->
<script lang="ts">
  import { numbersBefore } from '../../../app/office/next-numbers.ts';
  import type { BackupReview, NextNumbers } from '../../../app/ports/backups.ts';
  import { readTypedCount } from '../../../domain/money/typed-amount.ts';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import When from '../../components/When.svelte';
  import { counted } from '../shared/counted.ts';
  import { describeNewer } from './backup-words.ts';

  const { review, onrestore }: { review: BackupReview; onrestore: (numbers: NextNumbers) => Promise<void> } = $props();
  const { products, orders, customers, files, lastNumbers } = $derived(review);
  const counts = $derived({ Products: products, Orders: orders, Customers: customers, Files: files });
  const newer = $derived(describeNewer(review.newer));
  const typed = $state({ invoice: '', creditNote: '' });

  /** A number may be typed as it is printed, as `INV-000042`. */
  const numberIn = (text: string) => (text.trim() ? readTypedCount(text.replace(/^\s*(?:[a-z]+-0*)/i, '')) : undefined);

  async function restore() {
    const numbers = { nextInvoice: numberIn(typed.invoice), nextCreditNote: numberIn(typed.creditNote) };
    // The restore would refuse a used number too, but only at its end.
    numbersBefore(numbers, lastNumbers);
    await onrestore(numbers);
  }
</script>

<Form action={restore} draft={false}>
  <div>
    <h3>{review.shopName}</h3>
    <p class="muted">{review.shopKind === 'own' ? 'Backed up' : 'The demo, backed up'} <When at={review.madeAt} /></p>
  </div>
  <dl>
    {#each Object.entries(counts) as [name, count] (name)}
      <div>
        <dt class="muted small">{name}</dt>
        <dd class="figure num">{count.toLocaleString()}</dd>
      </div>
    {/each}
  </dl>
  {#if newer}<p class="notice warn">{newer}</p>{/if}
  {#if review.filesLeftOut > 0}
    <p class="notice">
      It was made without {counted(review.filesLeftOut, 'large file')}. Any that this device does not have will need
      attaching again.
    </p>
  {/if}
  <details>
    <summary>The next invoice is number {(lastNumbers.invoice + 1).toLocaleString()}. Sold more elsewhere?</summary>
    <div class="stack">
      <p class="muted small">If another device went on selling after this backup, go on from after its last numbers.</p>
      <div class="columns">
        <Field
          label="Next invoice number"
          name="nextInvoice"
          inputmode="numeric"
          autocomplete="off"
          placeholder={String(lastNumbers.invoice + 1)}
          bind:value={typed.invoice}
        />
        <Field
          label="Next credit note number"
          name="nextCreditNote"
          inputmode="numeric"
          autocomplete="off"
          placeholder={String(lastNumbers.creditNote + 1)}
          bind:value={typed.creditNote}
        />
      </div>
    </div>
  </details>
  {#snippet footer(busy)}
    <div class="row"><button class="button primary" aria-busy={busy}>Restore this backup</button></div>
  {/snippet}
</Form>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-3) var(--space-6);
  }

  dd {
    text-align: start;
  }

  .columns {
    --column: 12rem;
  }
</style>
