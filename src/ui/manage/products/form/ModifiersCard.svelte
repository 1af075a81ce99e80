<!-- @component Which modifier sets the product offers. -->
<script lang="ts">
  import { ModifierDesk } from '../../../../app/checkout/modifier-desk.ts';
  import { nameKey } from '../../../../domain/modifiers/modifier-set.ts';
  import { live } from '../../../bridge/live.svelte.ts';
  import Card from '../../shared/Card.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const { onnew }: { onnew: () => void } = $props();
  const editor = useEditor();
  const sets = live(async (shop) => (await new ModifierDesk(shop.context.store).list()).map(({ name }) => name));
  const isAmong = (names: readonly string[], name: string) => names.some((other) => nameKey(other) === nameKey(name));
  /** A file can name a set that the shop does not have yet. */
  const missing = $derived(editor.opened.modifiers.filter((name) => sets.value && !isAmong(sets.value, name)));

  function offer(name: string, isOn: boolean) {
    const others = editor.draft.modifiers.filter((other) => nameKey(other) !== nameKey(name));
    editor.draft.modifiers = isOn ? [...others, name] : others;
  }
</script>

<Card title="Modifiers" text={sets.value?.length === 0 ? 'Choices to ask about, such as a size or a milk.' : undefined}>
  {#snippet action()}<button type="button" class="button quiet small" onclick={onnew}>New set</button>{/snippet}
  {#if sets.value?.length || missing.length > 0}
    <div class="row tight">
      {#each [...(sets.value ?? []), ...missing] as name (name)}
        <label class="choice">
          <input
            type="checkbox"
            bind:checked={() => isAmong(editor.draft.modifiers, name), (isOn) => offer(name, isOn)}
          />
          {name}
          {#if missing.includes(name)}<span class="badge warn">No such set yet</span>{/if}
        </label>
      {/each}
    </div>
  {/if}
</Card>

<style>
  div {
    gap: 0 var(--space-5);
    margin-block: calc(-1 * var(--space-2));
  }
</style>
