<!-- @component Leads back to each shared link and example whose code the learner has changed. -->
<script lang="ts">
  import { href } from '../../ui/routing/route.ts';
  import { useCourse } from './course-context.ts';
  import { draftTitle } from './draft-title.ts';

  const { progress } = useCourse();
  const drafts = $derived(Object.entries(progress().work.drafts).reverse());
</script>

{#if drafts.length > 0}
  <h2>Code that you changed</h2>
  <ul class="plain">
    {#each drafts as [link, code] (link)}
      <li><a class="choice" href={href(['learn', 'playground'], { code: link })}>{draftTitle(code)}</a></li>
    {/each}
  </ul>
{/if}

<style>
  h2 {
    margin-top: var(--space-4);
    font-size: var(--text-lg);
  }

  a {
    overflow-wrap: anywhere;
  }
</style>
