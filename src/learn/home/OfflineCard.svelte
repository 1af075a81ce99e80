<script lang="ts">
  import { onMount } from 'svelte';
  import Icon from '../../ui/components/Icon.svelte';
  import { useInstallation } from '../../ui/offline/installation.svelte.ts';
  import {
    forgetCourse,
    offlineState,
    storeCourse,
    tidyCourse,
    type OfflineState,
  } from '../../ui/offline/stored-course.ts';
  import { keepFeatureOffline } from '../../ui/offline/stored-features.ts';

  const installation = useInstallation();
  let course = $state<OfflineState>();
  let fraction = $state<number>();
  let problem = $state('');

  async function look() {
    course = await offlineState().catch(() => 'absent' as const);
    if (course === 'stored') await tidyCourse();
  }

  async function store() {
    if (fraction !== undefined) return;
    [fraction, problem] = [0, ''];
    try {
      await storeCourse((done) => (fraction = done));
      // The practice tills run on the journal's code, which is otherwise stored only in a shared shop.
      await keepFeatureOffline('sharing');
    } catch (error) {
      const isFull = error instanceof Error && error.name === 'QuotaExceededError';
      problem = isFull ? 'There is no room left on this device.' : 'The download broke off. Connect, then try again.';
    }
    await look();
    fraction = undefined;
  }

  onMount(look);
</script>

<section class="card stack tight">
  <h2>Take it offline</h2>
  <p class="muted" role="status">
    {#if course === 'unsupported'}
      This browser cannot store the course from this address. That needs https, or localhost.
    {:else if course === 'stored' && installation.offlineCopy === 'storing'}
      The lessons are here, and the app that shows them is still being stored. Stay connected a little longer.
    {:else if course === 'stored' && installation.offlineCopy !== 'stored'}
      The lessons are here, but the app that shows them could not be stored, so the course will not open offline.
      Connect, then reload.
    {:else if course === 'stored'}
      <span class="badge ok"><Icon name="check" size={14} /> Stored</span>
      Every lesson, the editor and the practice shop now work on this device with no network.
    {:else if course === 'outdated'}
      Only part of this version of the course is stored. Fetch the rest before you go offline.
    {:else}
      Store every lesson, the editor and the practice shop on this device, for a train or a classroom with no network.
    {/if}
  </p>
  {#if fraction !== undefined}<progress aria-label="Storing the course" value={fraction}></progress>{/if}
  {#if problem}<p class="notice bad" role="alert">{problem}</p>{/if}
  {#if course && course !== 'unsupported'}
    <div class="row">
      <button
        class="button"
        aria-disabled={fraction !== undefined}
        onclick={course === 'stored' ? () => forgetCourse().then(look) : store}
      >
        {#if course === 'stored'}
          Remove the stored copy
        {:else}
          <Icon name="download" size={18} />
          {fraction === undefined ? 'Store the whole course' : `Storing… ${Math.floor(fraction * 100)}%`}
        {/if}
      </button>
    </div>
  {/if}
</section>
