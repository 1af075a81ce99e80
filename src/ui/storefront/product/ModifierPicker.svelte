<!-- @component A row of choices for each set. Inside a `Form`, a refusal of `modifiers` shows here. -->
<script lang="ts">
  import { fullName, type Modifier, type ModifierSet } from '../../../domain/modifiers/modifier-set.ts';
  import { useForm } from '../../components/form-state.svelte.ts';

  interface Props {
    sets: readonly ModifierSet[];
    /** Full names, as `Milk: Oat`. */
    picked?: string[];
    error?: string;
  }

  let { sets, picked = $bindable([]), error }: Props = $props();
  const id = $props.id();
  const form = useForm();
  const message = $derived(error ?? form?.fieldErrors.modifiers);

  const isPicked = (choice: Modifier) => picked.includes(fullName(choice));
  const countIn = (set: ModifierSet) => set.choices.filter(isPicked).length;
  const atFault = $derived(message && (sets.find((set) => !set.allows(countIn(set))) ?? sets[0]));

  /** Where only one may be picked, it takes the place of the other. */
  function toggle(set: ModifierSet, choice: Modifier) {
    const leaving = (set.max === 1 ? set.choices : [choice]).map(fullName);
    picked = [...picked.filter((name) => !leaving.includes(name)), ...(isPicked(choice) ? [] : [fullName(choice)])];
    if (form) form.fieldErrors.modifiers = undefined;
  }
</script>

<input type="hidden" name="modifiers" data-field />
{#each sets as set, index (set.name)}
  {const isAtFault = $derived(set === atFault)}
  <fieldset aria-describedby={isAtFault ? `${id}-error` : undefined}>
    <legend class="small"><bdi>{set.name}</bdi> <span class="muted">{set.rule}</span></legend>
    <div class="row tight">
      {#each set.choices as choice (choice.name)}
        <label class="chip">
          <input
            type={set.min === 1 && set.max === 1 ? 'radio' : 'checkbox'}
            name="{id}-{index}"
            checked={isPicked(choice)}
            disabled={set.max > 1 && countIn(set) >= set.max && !isPicked(choice)}
            data-problem={isAtFault ? '' : undefined}
            onchange={() => toggle(set, choice)}
          />
          <bdi>{choice.name}</bdi>
          {#if !choice.price.isZero}<span class="num">+{choice.price.format()}</span>{/if}
        </label>
      {/each}
    </div>
    {#if isAtFault}<p id="{id}-error" class="error small" role="alert">{message}</p>{/if}
  </fieldset>
{/each}

<style>
  span {
    font-weight: 400;
  }

  legend span {
    margin-left: var(--space-1);
  }

  .chip {
    max-width: 100%;
    border-color: var(--line-strong);
  }

  .chip:has(:disabled) {
    opacity: 0.5;
    cursor: not-allowed;
  }

  .error {
    margin-top: var(--space-1);
    color: var(--bad);
    font-weight: 500;
  }
</style>
