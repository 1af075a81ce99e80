<script lang="ts">
  import { onMount } from 'svelte';
  import { on } from 'svelte/events';
  import EmptyState from '../../ui/components/EmptyState.svelte';
  import { explain } from '../../ui/components/explain.ts';
  import Loading from '../../ui/components/Loading.svelte';
  import PageTitle from '../../ui/components/PageTitle.svelte';
  import { useRouter } from '../../ui/routing/router.svelte.ts';
  import { fetchLesson } from '../course/fetch-lesson.ts';
  import Deck from '../present/Deck.svelte';
  import LessonView from './LessonView.svelte';

  const { path }: { path: string } = $props();
  const router = useRouter();
  const root = document.documentElement;
  let loading = $derived(fetchLesson(path));
  const retry = () => (loading = fetchLesson(path));
  const isPresenting = $derived(router.route.query.get('present') === 'on');

  // Large type stays on in the shop and on the home page, and a lesson opened from there is presented too.
  onMount(() => {
    if (root.hasAttribute('data-presenting') && !isPresenting) router.replace(router.route.with({ present: 'on' }));
  });
  $effect(() => void root.toggleAttribute('data-presenting', isPresenting));
</script>

{#await loading}
  <Loading />
{:then lesson}
  <PageTitle title="{lesson.label}. {lesson.title}" />
  {#if isPresenting}<Deck {lesson} />{:else}<LessonView {lesson} />{/if}
{:catch error}
  <EmptyState icon="offline" level={1} title="This lesson could not be loaded" text={explain(error)}>
    <button class="button primary" onclick={retry} {@attach () => on(window, 'online', retry)}>Try again</button>
    <a class="button" href="#/learn">The course</a>
  </EmptyState>
  <p class="muted meanwhile">
    With no network you can still <a href="#/?xray=on">watch the shop in the X-ray</a> and read the
    <a href="#/learn/diagrams">class diagrams</a>.
  </p>
{/await}

<style>
  .meanwhile {
    padding-inline: var(--gutter);
    text-align: center;
  }
</style>
