<!-- @component Takes in the files that other devices have sent. -->
<script lang="ts">
  import { useShop } from '../../../bridge/shop-context.ts';
  import { explain } from '../../../components/explain.ts';
  import Icon from '../../../components/Icon.svelte';
  import { counted } from '../../shared/counted.ts';
  import FileButton from '../../shared/FileButton.svelte';

  const shop = useShop();
  let outcomes = $state.raw<{ text: string; isRefused: boolean }[]>([]);
  let isBusy = $state(false);

  async function open(files: File[]) {
    [outcomes, isBusy] = [[], true];
    for (const file of files) {
      const outcome = await shop.importChanges(file).then(
        ({ applied }) => ({
          text: applied > 0 ? `Took in ${counted(applied, 'change')}.` : 'Nothing in it was new to this device.',
          isRefused: false,
        }),
        (error: unknown) => ({ text: explain(error), isRefused: true }),
      );
      outcomes = [...outcomes, files.length > 1 ? { ...outcome, text: `${file.name}: ${outcome.text}` } : outcome];
    }
    isBusy = false;
  }
</script>

<div class="stack tight">
  <div class="row tight">
    <FileButton onchoose={open} {isBusy} multiple><Icon name="upload" size={16} /> Open a file of changes</FileButton>
    {#if isBusy}<span class="muted small" role="status">Taking it in…</span>{/if}
  </div>
  {#each outcomes as { text, isRefused }, index (index)}
    <p class={['notice', isRefused ? 'bad' : 'ok']} role={isRefused ? 'alert' : 'status'}>{text}</p>
  {/each}
</div>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
