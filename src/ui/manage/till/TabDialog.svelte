<!-- @component Puts the sale on a new tab, or adds it to one that is open. -->
<script lang="ts">
  import { ParkedSales } from '../../../app/till/parked-sales.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import { explain } from '../../components/explain.ts';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';

  interface Props {
    suggestedName?: string;
    onsaved: () => void;
    onclose: () => void;
  }

  const { suggestedName = '', onsaved, onclose }: Props = $props();
  const parked = new ParkedSales(useShop().context.store);
  const notices = useNotices();
  const listed = live(({ context }) => new ParkedSales(context.store).listWithTotals());
  const tabs = $derived(listed.value?.filter(({ ticket }) => ticket.name) ?? []);
  // svelte-ignore state_referenced_locally
  let name = $state(suggestedName);
  let problem = $state<string>();

  function saved(message: string) {
    notices.toast(message);
    onsaved();
  }

  const open = () => parked.parkAsTab(name).then(() => saved('Tab opened.'));

  const addTo = (key: string) =>
    parked.addTo(key).then(
      () => saved('Added to the tab.'),
      (error: unknown) => (problem = explain(error)),
    );
</script>

<Dialog title="Put on a tab" {onclose}>
  <Form action={open} draft={false}>
    <Field label="New tab" name="name" placeholder="A name or a table" autocomplete="off" bind:value={name}>
      {#snippet after()}<button class="button primary">Open tab</button>{/snippet}
    </Field>
  </Form>
  {#if problem}<p class="notice bad" role="alert">{problem}</p>{/if}
  {#if tabs.length > 0}
    <ul class="entries" data-once>
      {#each tabs as { ticket, total } (ticket.key)}
        <li>
          <button type="button" class="entry" onclick={() => addTo(ticket.key)}>
            <strong class="grow">Add to {ticket.name}</strong>
            <span class="num">{total?.format()}</span>
          </button>
        </li>
      {/each}
    </ul>
  {/if}
</Dialog>
