<!-- @component The learner's own scratch code or, given a `link`, code that someone shared. -->
<script lang="ts">
  import EmptyState from '../../ui/components/EmptyState.svelte';
  import { explain } from '../../ui/components/explain.ts';
  import PageHeader from '../../ui/components/PageHeader.svelte';
  import { useCourse } from '../course/course-context.ts';
  import PresentButton from '../course/PresentButton.svelte';
  import SavedDrafts from '../course/SavedDrafts.svelte';
  import { codeFromLink, linkToCode } from '../course/links.ts';
  import ShareButton from '../course/ShareButton.svelte';
  import Workbench from '../workbench/Workbench.svelte';
  import { EXAMPLES, FIRST_CODE } from './examples.ts';

  const { link }: { link?: string } = $props();
  const { progress } = useCourse();

  const { original, problem } = $derived.by(() => {
    try {
      return { original: link ? codeFromLink(link) : FIRST_CODE };
    } catch (error) {
      return { original: '', problem: explain(error) };
    }
  });
  const code = $derived(progress().draft(link) ?? original);

  function save(changed: string) {
    progress().saveDraft(link, changed === original ? undefined : changed);
  }
</script>

{#if problem}
  <EmptyState icon="link" level={1} title="This link could not be opened" text={problem}>
    <a class="button" href="#/learn/playground">My playground</a>
  </EmptyState>
{:else}
  <div class="playground">
    <div class="stack about">
      <PageHeader
        title="Playground"
        text="TypeScript, with every class of the shop to import. Hover over a name to see its type."
        back={{ href: '#/learn', label: 'Lessons' }}
      />
      <div class="row tight">
        <ShareButton
          title="Share this code"
          note="The code is inside the link. Whoever opens it can read it first: it runs only when they press Run."
          hash={() => linkToCode(code)}
        />
        <PresentButton />
      </div>
      {#if link}
        <p class="notice info">
          This code came in a link, and runs only when you press Run. <a href="#/learn/playground">Your own code</a> is untouched.
        </p>
      {/if}
    </div>

    <div class="bench"><Workbench {code} {original} onchange={save} /></div>

    <nav class="stack tight examples" aria-labelledby="examples">
      <h2 id="examples">Plug in a class</h2>
      <p class="muted small">
        Export a function called <code>install</code>, press Run, and use your class in a practice shop.
      </p>
      <ul class="plain">
        {#each EXAMPLES as { title, source } (title)}
          <li><a class="choice" href={linkToCode(source)}>{title}</a></li>
        {/each}
      </ul>
      <SavedDrafts />
    </nav>
  </div>
{/if}

<style>
  .playground {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }

  .about,
  .examples {
    padding: var(--space-4) var(--gutter) var(--space-5);
  }

  h2 {
    font-size: var(--text-lg);
  }

  @container learn (min-width: 56rem) {
    .playground {
      grid-template: auto 1fr / 22rem minmax(0, 1fr);
    }
  }
</style>
