<script lang="ts">
  import type { Snippet } from 'svelte';
  import { useShop } from '../../bridge/shop-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { lockOf } from '../../lock/shop-lock.ts';

  interface Props {
    submitLabel: string;
    /** Why a PIN is asked for now. */
    reason?: string;
    onset: () => unknown;
    onclose: () => void;
    /** Other choices, shown under the button. */
    children?: Snippet;
  }

  const SECRET = { type: 'password', inputmode: 'numeric', autocomplete: 'off' } as const;

  const { submitLabel, reason, onset, onclose, children }: Props = $props();
  const lock = lockOf(useShop());
  let pin = $state('');
  let repeatedPin = $state('');

  async function save() {
    await lock.setPin(pin, repeatedPin);
    await onset();
  }
</script>

<Dialog title="Choose a PIN" {onclose}>
  {#if reason}<p class="muted">{reason}</p>{/if}
  <Form action={save} autocomplete="off">
    <Field
      label="New PIN"
      name="pin"
      hint="4 to 12 digits. Nobody can look it up for you, so note it down."
      {...SECRET}
      bind:value={pin}
    />
    <Field label="The same again" name="repeatedPin" {...SECRET} bind:value={repeatedPin} />
    {#snippet footer(busy)}<button class="button primary" aria-disabled={busy}>{submitLabel}</button>{/snippet}
  </Form>
  {@render children?.()}
</Dialog>
