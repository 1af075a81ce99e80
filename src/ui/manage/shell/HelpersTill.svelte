<!-- @component The back office as a helper has it: the till, and the owner's PIN in front of every other page. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Icon from '../../components/Icon.svelte';
  import PageTitle from '../../components/PageTitle.svelte';
  import { provideOwnerApproval } from '../../lock/owner-approval.ts';
  import PinDialog from '../../lock/PinDialog.svelte';
  import { useRouter } from '../../routing/router.svelte.ts';
  import TillPage from '../till/TillPage.svelte';

  const { form }: { form: Snippet } = $props();
  const router = useRouter();
  const isAtTill = $derived(router.route.segments[1] === 'till');
  let asking = $state.raw<{ deed: string; answer: (isApproved: boolean) => void }>();

  provideOwnerApproval({
    isNeeded: true,
    approves: (deed) => new Promise((answer) => (asking = { deed, answer })),
  });

  function answer(isApproved: boolean) {
    asking?.answer(isApproved);
    asking = undefined;
  }
</script>

<div class="manage">
  {#if isAtTill}
    <main class="page">
      <a class="owner button quiet small no-print" href="#/manage"><Icon name="lock" size={16} /> Back office</a>
      <TillPage />
    </main>
  {:else}
    <PageTitle title="Locked" />
    <main class="page stack locked">
      <EmptyState level={1} icon="lock" title="For the owner" text="You can sell. The rest needs the owner’s PIN.">
        <a class="button primary" href="#/manage/till"><Icon name="till" /> Go to the till</a>
      </EmptyState>
      {@render form()}
    </main>
  {/if}
</div>

{#if asking}
  <PinDialog
    title="Ask the owner"
    reason="{asking.deed} needs the owner’s PIN."
    onapproved={() => answer(true)}
    onclose={() => answer(false)}
  />
{/if}

<style>
  main {
    padding-block: 0 var(--space-6);
  }

  .owner {
    display: flex;
    width: fit-content;
    margin-left: auto;
  }

  .locked {
    max-width: 26rem;
  }
</style>
