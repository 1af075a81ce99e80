<!-- @component Makes a modifier set, or changes one. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { ModifierDesk } from '../../../../app/checkout/modifier-desk.ts';
  import { readTypedCount } from '../../../../domain/money/typed-amount.ts';
  import type { ModifierSet } from '../../../../domain/modifiers/modifier-set.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import Field from '../../../components/Field.svelte';
  import Icon from '../../../components/Icon.svelte';
  import FormDialog from '../../shared/FormDialog.svelte';

  const { set, onsaved, onclose }: { set?: ModifierSet; onsaved?: (name: string) => void; onclose: () => void } =
    $props();
  const desk = new ModifierDesk(useShop().context.store);
  const opened = untrack(() => set?.toJSON());
  const blank = () => ({ name: '', price: '' });

  let name = $state(opened?.name ?? '');
  let min = $state(String(opened?.min ?? 0));
  let max = $state(String(opened?.max ?? 1));
  const choices = $state([...(opened?.choices.map(({ name, price = '' }) => ({ name, price })) ?? []), blank()]);

  // There is always an empty row to type the next choice into.
  $effect(() => {
    if (choices.at(-1)?.name !== '' || choices.at(-1)?.price) choices.push(blank());
  });

  async function save() {
    // Empty rows go first, so that a refusal's number is that of its row.
    const filled = choices.filter((choice) => choice.name.trim() || choice.price.trim());
    choices.splice(0, choices.length, ...filled, blank());
    const data = {
      name,
      min: readTypedCount(min.trim() || '0'),
      max: max.trim() ? readTypedCount(max) : undefined,
      choices: filled.map((choice) => ({ name: choice.name, price: choice.price.trim() })),
    };
    const saved = await (opened ? desk.change(opened.name, data) : desk.add(data));
    onsaved?.(saved.name);
  }
</script>

<FormDialog
  title={opened ? `Change ${opened.name}` : 'New modifier set'}
  submitLabel="Save set"
  success="Saved {name.trim()}."
  action={save}
  {onclose}
>
  <Field label="Name of the set" name="name" placeholder="Milk" required bind:value={name} />
  {#each choices as choice, index (choice)}
    <div class="choice-row">
      <Field
        label="Choice {index + 1}"
        name="choices.{index}.name"
        placeholder={index === 0 ? 'Oat' : ''}
        bind:value={choice.name}
      />
      <Field
        label="Adds"
        aria-label="Choice {index + 1} adds"
        name="choices.{index}.price"
        inputmode="decimal"
        placeholder="0"
        bind:value={choice.price}
      />
      {#if index < choices.length - 1}
        <button
          type="button"
          class="button icon"
          aria-label="Remove choice {index + 1}"
          onclick={() => choices.splice(index, 1)}
        >
          <Icon name="close" />
        </button>
      {/if}
    </div>
  {/each}
  <div class="columns short">
    <Field label="Pick at least" name="min" inputmode="numeric" hint="0 makes it optional." bind:value={min} />
    <Field label="Pick at most" name="max" inputmode="numeric" hint="Empty for any number." bind:value={max} />
  </div>
</FormDialog>

<style>
  .choice-row {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 6rem var(--target);
    gap: var(--space-2);
  }

  button {
    align-self: start;
    margin-top: var(--space-5);
  }
</style>
