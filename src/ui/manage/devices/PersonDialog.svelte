<!-- @component Asks who is selling on this device now. -->
<script lang="ts">
  import type { Staffing } from '../../../app/people/served-by.ts';
  import { StaffDesk } from '../../../app/people/staff-desk.ts';
  import { requiredText } from '../../../domain/shared/checks.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';

  const { staffing, onclose }: { staffing: Staffing; onclose: () => void } = $props();
  const desk = new StaffDesk(useShop().context.store);
  const notices = useNotices();
  let name = $state('');

  async function sellAs(person: string) {
    await desk.sellAs(person);
    notices.announce(`${person} is selling.`);
    onclose();
  }
</script>

<Dialog title="Who is selling?" {onclose}>
  <p class="muted">The name goes on this device’s sales, refunds and drawer from now on.</p>
  {#if staffing.people.length > 0}
    <div class="row tight">
      {#each staffing.people as person (person)}
        <button
          type="button"
          class="chip"
          aria-pressed={person === staffing.person}
          onclick={() => notices.attempt(() => sellAs(person))}
        >
          {person}
        </button>
      {/each}
    </div>
  {/if}
  <Form action={() => sellAs(requiredText('person', name, undefined, 'name'))} draft={false} autocomplete="off">
    <Field label={staffing.people.length > 0 ? 'Someone else' : 'Name'} name="person" bind:value={name} />
    {#snippet footer(busy)}<button class="button primary" aria-disabled={busy}>Start selling</button>{/snippet}
  </Form>
</Dialog>
