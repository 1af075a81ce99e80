<!-- @component Asks for a whole number. It shows `value` and only reports a wish, which its owner may refuse. -->
<script lang="ts">
  import { readTypedCount } from '../../domain/money/typed-amount.ts';
  import { useForm } from './form-state.svelte.ts';
  import Icon from './Icon.svelte';
  import { useNotices } from './notices.svelte.ts';

  interface Props {
    value: number;
    /** What is being counted, as "Canvas Tote". */
    of: string;
    min?: number;
    max?: number;
    onchange: (quantity: number) => unknown;
  }

  const { value, of, min = 0, max = Infinity, onchange }: Props = $props();
  const notices = useNotices();
  const form = useForm();
  let typed = $state<string>();

  const wanted = $derived(typed === undefined ? value : readTypedCount(typed));
  const refusal = $derived.by(() => {
    if (typed === undefined || (wanted >= min && wanted <= max)) return '';
    return `The quantity must be a whole number, ${max === Infinity ? `${min} or more` : `from ${min} to ${max}`}.`;
  });

  function step(by: number) {
    typed = undefined;
    if (by < 0 ? value > min : value < max) onchange(value + by);
  }

  async function commit() {
    // In a form, text that is refused stays and stops the form. Otherwise the old number would be submitted unseen.
    if (typed === undefined || (refusal && form)) return;
    if (refusal) notices.toast(refusal, { tone: 'bad' });
    else await onchange(wanted);
    typed = undefined;
  }
</script>

<div data-draft="whole">
  <button
    type="button"
    class="button icon"
    aria-label="One fewer {of}"
    aria-disabled={value <= min}
    onclick={() => step(-1)}
  >
    <Icon name="minus" size={16} />
  </button>
  <input
    inputmode="numeric"
    aria-label="Quantity of {of}"
    bind:value={() => typed ?? String(value), (text) => (typed = text)}
    onchange={commit}
    {@attach (input) => input.setCustomValidity(refusal)}
  />
  <button
    type="button"
    class="button icon"
    aria-label="One more {of}"
    aria-disabled={value >= max}
    onclick={() => step(1)}
  >
    <Icon name="plus" size={16} />
  </button>
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
    align-items: center;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-pill);
  }

  input {
    width: var(--target);
    padding: 0;
    border: 0;
    background: none;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }
</style>
