<script lang="ts">
  import type { ImportResult } from '../../../app/transfer/import-plan.ts';
  import StepHeading from './StepHeading.svelte';
  import Warnings from './Warnings.svelte';

  const { result, fileName }: { result: ImportResult; fileName: string } = $props();
  const [added, updated, skipped] = $derived(
    [result.added, result.updated, result.skipped].map((count) => count.toLocaleString()),
  );
</script>

<div class="card stack">
  <StepHeading text="Import finished" />
  <p class="notice ok" role="status">{fileName}: {added} added, {updated} updated, {skipped} skipped.</p>
  <Warnings warnings={result.warnings} />
  <div class="row">
    <a class="button primary" href="#/">See the shop</a>
    <a class="button" href="#/manage/products">Go to products</a>
  </div>
</div>
