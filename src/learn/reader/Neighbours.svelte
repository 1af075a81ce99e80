<script lang="ts">
  import contents from 'virtual:course';

  const { number }: { number: number } = $props();
  const neighbours = $derived(contents.lessons.filter((lesson) => Math.abs(lesson.number - number) === 1));
</script>

<nav aria-label="Other lessons">
  {#each neighbours as lesson (lesson.number)}
    {const isNext = $derived(lesson.number > number)}
    <a class={['card', { next: isNext }]} href="#/learn/{lesson.number}">
      <span class="eyebrow">{isNext ? 'Next' : 'Previous'}</span>
      <strong>{lesson.number}. {lesson.title}</strong>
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
