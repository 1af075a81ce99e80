<script lang="ts">
  import { COUNTED_UP_TO, type Overview } from '../../../app/office/overview.ts';
  import Card from '../shared/Card.svelte';
  import { counted } from '../shared/counted.ts';
  import LinkRow from '../shell/LinkRow.svelte';

  const { overview, withoutFile }: { overview: Overview; withoutFile: number } = $props();
  const { toShip, awaitingPayment, undelivered } = $derived(overview);
  const orders = (count: number) => (count >= COUNTED_UP_TO ? `${count}+ orders` : counted(count, 'order'));
</script>

<Card title="To do">
  {#if toShip + awaitingPayment + undelivered + withoutFile === 0}
    <p class="muted small">Nothing is waiting for you.</p>
  {:else}
    <ul class="entries">
      {#if toShip}
        <LinkRow href="#/manage/orders?status=paid" icon="truck" title="{orders(toShip)} to ship or hand over" />
      {/if}
      {#if awaitingPayment}
        <LinkRow
          href="#/manage/orders?status=pending"
          icon="clock"
          title="{orders(awaitingPayment)} awaiting payment"
        />
      {/if}
      {#if undelivered}
        <LinkRow
          href="#/manage/notifications?view=failed"
          icon="alert"
          title="{counted(undelivered, 'message')} not delivered"
        />
      {/if}
      {#if withoutFile}
        <LinkRow
          href="#/manage/products?view=no-file"
          icon="file"
          title="{counted(withoutFile, 'download')} without a file"
        />
      {/if}
    </ul>
  {/if}
</Card>
