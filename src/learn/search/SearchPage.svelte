<!-- @component Searches the whole course as one types. With nothing typed, it is the glossary. -->
<script lang="ts">
  import contents from 'virtual:course';
  import outlines from 'virtual:xray/outlines';
  import { explain } from '../../ui/components/explain.ts';
  import Loading from '../../ui/components/Loading.svelte';
  import PageHeader from '../../ui/components/PageHeader.svelte';
  import { fetchCourseFile } from '../../ui/offline/course-file.ts';
  import { useRouter } from '../../ui/routing/router.svelte.ts';
  import { CourseSearch } from './course-search.ts';
  import SearchResults from './SearchResults.svelte';

  const LONGEST_QUERY = 2000;
  const router = useRouter();
  const query = $derived((router.route.query.get('q') ?? '').slice(0, LONGEST_QUERY));
  const loading = fetchCourseFile(contents.paths.passages).then(
    async (response) => new CourseSearch(await response.json(), outlines),
  );
</script>

<div class="page stack">
  <PageHeader
    title="Search and glossary"
    text="Look up an idea or a class, by our name or the one you know. Paste Python to see its TypeScript form."
    back={{ href: '#/learn', label: 'Lessons' }}
  />
  <input
    type="search"
    aria-label="Search the course"
    placeholder="polymorphism, CreditCard, __repr__…"
    autocapitalize="off"
    spellcheck="false"
    value={query}
    oninput={({ currentTarget }) => router.typeQuery({ q: currentTarget.value })}
    {@attach (input) => input.focus()}
  />
  {#await loading}
    <Loading />
  {:then search}
    <SearchResults {search} {query} />
  {:catch error}
    <p class="notice bad" role="alert">{explain(error)}</p>
  {/await}
</div>

<style>
  .page {
    max-width: 52rem;
  }
</style>
