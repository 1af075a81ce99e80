<!-- @component The back office as a helper has it: the till, and the owner's PIN in front of every other page. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Icon from '../../components/Icon.svelte';
  import Lazy from '../../components/Lazy.svelte';
  import PageTitle from '../../components/PageTitle.svelte';
  import { provideOwnerApproval } from '../../lock/owner-approval.ts';
  import PinDialog from '../../lock/PinDialog.svelte';
  import { useRouter } from '../../routing/router.svelte.ts';
  import { isJoinRoute, sharingScreen } from '../devices/load-sharing.ts';
  import TillPage from '../till/TillPage.svelte';

  const { form, isShared }: { form: Snippet; isShared: boolean } = $props();
  const router = useRouter();
  const isAtTill = $derived(router.route.segments[1] === 'till');
  // After a device is locked out, the helpers scan again. A member can take nothing else from an invitation.
  const isScanningAgain = $derived(isShared && isJoinRoute(router.route));
  const loadJoin = sharingScreen(({ JoinPage }) => JoinPage);
  let asking = $state.raw<{ action: string; answer: (isApproved: boolean) => void }>();

  provideOwnerApproval({
    isNeeded: true,
    approves: (action) => new Promise((answer) => (asking = { action, answer })),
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
  {:else if isScanningAgain}
    <main class="page stack joining">
      <Lazy load={loadJoin} />
      <a class="button quiet" href="#/manage/till">Back to the till</a>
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
    reason="{asking.action} needs the owner’s PIN."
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

  .joining {
    max-width: 46rem;
    padding-top: var(--space-5);
  }

  .locked {
    max-width: 26rem;
  }
</style>
