<script lang="ts">
  import type { Progress } from '../../../app/transfer/catalog-import.ts';

  const { progress }: { progress: Progress } = $props();

  /** Each stage's words, and the stretch of the bar that it fills. */
  const STAGES = {
    reading: { text: 'Reading the file…', from: 0.1, to: 0.3 },
    checking: { text: 'Checking each row…', from: 0.3, to: 0.8 },
    saving: { text: 'Saving everything at once…', from: 0.85, to: 1 },
    fetching: { text: 'Fetching pictures…', from: 0, to: 1 },
  };
  const { text, from, to } = $derived(STAGES[progress.stage]);
</script>

<div class="stack tight">
  <p role="status">{text}</p>
  <progress aria-label={text} value={from + (to - from) * (progress.share ?? 0)}></progress>
</div>
