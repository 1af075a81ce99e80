<!-- @component The sheet that an invoice or credit note is written on. While it is on the page, it is what prints. -->
<script lang="ts" module>
  export type PaperSize = 'a4' | '80mm';
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isolated } from '../../domain/text/text-direction.ts';
  import Branded from '../brand/Branded.svelte';
  import Logo from '../brand/Logo.svelte';
  import Figures from '../components/Figures.svelte';
  import type { PaperContent } from './paper-content.ts';
  import PaperLines from './PaperLines.svelte';
  import RateTable from './RateTable.svelte';

  const { size, content, children }: { size: PaperSize; content: PaperContent; children?: Snippet } = $props();
  const { title, logo, colour, seller, buyer, facts, lines, sums, payments, taxName, rates, notes } = $derived(content);
</script>

<Branded {colour}>
  <article class={['print-area stack', { roll: size === '80mm' }]} aria-label={title}>
    <header>
      <div class="from">
        {#if logo}<Logo {logo} />{/if}
        <div>
          <p class="seller"><bdi>{seller[0]}</bdi></p>
          <p class="lines muted">{seller.slice(1).map(isolated).join('\n')}</p>
        </div>
      </div>
      <h2>{title}</h2>
    </header>
    <div class="parties">
      {#if buyer.length > 0}
        <div>
          <p class="muted">Customer</p>
          <p class="lines">{buyer.map(isolated).join('\n')}</p>
        </div>
      {/if}
      <dl>
        {#each Object.entries(facts) as [label, value] (label)}
          <dt class="muted">{label}</dt>
          <dd>{value}</dd>
        {/each}
      </dl>
    </div>
    {#if lines.length > 0}<PaperLines {lines} showsSkus={size === 'a4'} />{/if}
    <div class="sums stack tight">
      <Figures class="totals" figures={sums} />
      <Figures figures={payments} />
      {#if rates.length > 0}<RateTable {taxName} {rates} />{/if}
    </div>
    {#each notes as note, index (index)}<p class="lines"><bdi>{note}</bdi></p>{/each}
    {@render children?.()}
  </article>
</Branded>

<style>
  article {
    gap: 1.5em;
    padding: clamp(1rem, 4vw, 2.5rem);
    border: 1px solid var(--line);
    border-radius: var(--radius-sm);
    background: var(--surface);
    font-size: var(--text-md);
  }

  header,
  .parties {
    display: flex;
    flex-wrap: wrap;
    gap: 0.75em 2em;
    align-items: start;
    justify-content: space-between;
  }

  .from {
    display: grid;
    gap: 0.5em;
    justify-items: start;
  }

  .seller {
    font-family: var(--font-display);
    font-size: 1.6em;
    line-height: 1.2;
  }

  .seller,
  .lines,
  dd {
    overflow-wrap: anywhere;
  }

  .lines {
    white-space: pre-line;
  }

  h2 {
    color: var(--accent);
    font-size: 1.25em;
    line-height: 1.5;
  }

  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    column-gap: 1em;
  }

  article :global(:is(table, thead th)) {
    font-size: 1em;
  }

  .sums {
    --figure-gap: 0.25em;
    --saving: currentColor;

    justify-self: end;
    width: min(100%, 22em);
    break-inside: avoid;
  }

  .roll {
    gap: 1em;
    width: 100%;
    max-width: 80mm;
    margin-inline: auto;
    padding: 4mm;
    font-size: 0.75rem;
    page: roll;
  }

  .roll header {
    flex-direction: column;
    align-items: center;
    text-align: center;
  }

  .roll .from {
    justify-items: center;
  }

  .roll :global(:is(th, td)) {
    padding-block: 0.3em;
  }

  .roll .sums {
    width: 100%;
  }

  @page roll {
    size: 80mm 200mm;
    margin: 4mm;
  }

  @media print {
    article,
    .roll {
      padding: 0;
      border: 0;
      background: none;
    }

    /* A till's printer has one colour. */
    .roll,
    .roll :global(*) {
      color: black;
    }
  }
</style>
