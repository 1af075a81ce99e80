<script lang="ts">
  import contents from 'virtual:course';

  const { id }: { id: string } = $props();
  const position = $derived(contents.lessons.findIndex((lesson) => lesson.id === id));
  const neighbours = $derived(contents.lessons.filter((_, index) => Math.abs(index - position) === 1));
</script>

<nav aria-label="Other lessons">
  {#each neighbours as lesson (lesson.id)}
    {const isNext = $derived(lesson === contents.lessons[position + 1])}
    <a class={['card', { next: isNext }]} href="#/learn/{lesson.id}">
      <span class="eyebrow">{isNext ? 'Next' : 'Previous'}</span>
      <strong>{lesson.label}. {lesson.title}</strong>
    </a>
  {/each}
</nav>

<style>
  nav {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-3);
  }

  a.card {
    display: grid;
    gap: var(--space-1);
    align-content: start;
    padding: var(--space-4);
    text-decoration: none;
  }

  a:hover {
    border-color: var(--line-strong);
  }

  .next {
    grid-column: 2;
    text-align: right;
  }
</style>
