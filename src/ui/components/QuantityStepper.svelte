<!-- @component Asks for a whole number. It shows `value` and only reports a wish, which its owner may refuse. -->
<script lang="ts">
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
  let typed = $state<string>();

  function step(by: number) {
    if (by < 0 ? value > min : value < max) onchange(value + by);
  }

  async function commit() {
    if (typed === undefined) return;
    const quantity = /^\s*\d{1,9}\s*$/.test(typed) ? Number(typed) : NaN;
    const range = max === Infinity ? `${min} or more` : `from ${min} to ${max}`;
    if (quantity >= min && quantity <= max) await onchange(quantity);
    else notices.toast(`The quantity must be a whole number, ${range}.`, { tone: 'bad' });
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
