<!-- @component The codes that pay one amount, one at a time. -->
<script lang="ts">
  import type { PaymentCode } from '../../domain/payment-codes/payment-codes.ts';
  import QrCode from '../components/QrCode.svelte';

  interface Props {
    codes: readonly PaymentCode[];
    /** A phone cannot scan its own screen, so the customer's own device also gets a link or a text to copy. */
    onOwnDevice?: boolean;
  }

  const WORDS: Record<string, { name: string; how: string; open?: string; copy?: string }> = {
    epc: { name: 'Bank transfer', how: 'Scan with your bank’s app.' },
    pix: { name: 'Pix', how: 'Scan with your bank’s app.', copy: 'Pix Copia e Cola' },
    upi: { name: 'UPI', how: 'Scan with any UPI app.', open: 'Open a UPI app' },
    link: { name: 'Payment link', how: 'Scan with your phone’s camera.', open: 'Open the payment page' },
  };

  const { codes, onOwnDevice = false }: Props = $props();
  let chosen = $state<string>();
  const code = $derived(codes.find(({ scheme }) => scheme === chosen) ?? codes[0]);
</script>

{#if code}
  {const { name, how, open, copy } = $derived(WORDS[code.scheme]!)}
  <div class="codes stack tight">
    {#if codes.length > 1}
      <div class="chips no-print">
        {#each codes as { scheme } (scheme)}
          <button type="button" class="chip" aria-pressed={scheme === code.scheme} onclick={() => (chosen = scheme)}>
            {WORDS[scheme]!.name}
          </button>
        {/each}
      </div>
    {/if}
    <div class="code"><QrCode text={code.text} label="Payment code: {name}" /></div>
    <p class="muted">{how}</p>
    {#if onOwnDevice && open}
      <a class="button no-print" href={code.text} target="_blank" rel="noopener noreferrer">{open}</a>
    {:else if onOwnDevice && copy}
      <label class="no-print small">
        {copy}
        <input readonly value={code.text} onfocus={({ currentTarget }) => currentTarget.select()} />
      </label>
    {/if}
  </div>
{/if}

<style>
  .codes {
    justify-items: center;
    text-align: center;
    break-inside: avoid;
  }

  .chips {
    justify-content: center;
  }

  .code {
    width: min(100%, var(--code-size, 13rem));
  }
</style>
