<!-- @component Imported code that differs from the learner's own. They may read it, swap the two, or discard it. -->
<script lang="ts">
  import contents from 'virtual:course';
  import { useNotices } from '../../ui/components/notices.svelte.ts';
  import { useCourse } from '../course/course-context.ts';
  import { draftTitle } from '../course/draft-title.ts';
  import type { OtherVersion } from '../course/work-schema.ts';
  import { swapped, withoutVersion } from '../course/work.ts';
  import LearnerCode from '../reader/LearnerCode.svelte';

  const { progress } = useCourse();
  const notices = useNotices();
  const versions = $derived(progress().work.otherVersions);

  function titleOf({ slot, code }: OtherVersion): string {
    if (slot.kind !== 'lesson') return slot.kind === 'link' ? `Playground: ${draftTitle(code)}` : 'Playground';
    return `Lesson ${contents.lessons.find(({ id }) => id === slot.id)?.label ?? slot.id}`;
  }

  function swap(version: OtherVersion) {
    progress().update((work) => swapped(work, version));
    notices.toast('Swapped. The code that was in the editor is now listed here.');
  }

  async function discard(version: OtherVersion) {
    const message = 'The code in the editor stays as it is.';
    const question = { title: 'Discard this version?', message, confirmLabel: 'Discard it', danger: true };
    if (await notices.confirm(question)) progress().update((work) => withoutVersion(work, version));
  }
</script>

{#if versions.length > 0}
  <h3>Other versions</h3>
  <p class="muted small">An import brought different code for these. The editor still has yours.</p>
  <ul class="list">
    {#each versions as version, index (index)}
      <li>
        <details>
          <summary>{titleOf(version)}</summary>
          <div class="stack tight">
            <LearnerCode code={version.code} />
            <div class="row tight">
              <button class="button" onclick={() => swap(version)}>Swap with the editor’s</button>
              <button class="button quiet danger" onclick={() => discard(version)}>Discard</button>
            </div>
          </div>
        </details>
      </li>
    {/each}
  </ul>
{/if}
