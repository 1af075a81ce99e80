<!-- @component A real source file, fetched on demand. -->
<script lang="ts">
  import Loading from '../../ui/components/Loading.svelte';
  import { loadSource } from './source-files.ts';
  import SourceView from './SourceView.svelte';

  interface Props {
    path: string;
    /** Given the file's text, says which line to pick out. */
    locate: (source: string) => number | undefined;
    range?: readonly [number, number];
  }

  const { path, locate, range }: Props = $props();
  // Derived, so that the file is fetched again only when it is another file.
  const file = $derived(path);
  const loading = $derived(loadSource(file));
</script>

{#await loading}
  <Loading />
{:then code}
  <SourceView {code} label="Source of {path}" mark={locate(code)} {range} />
{:catch}
  <p class="notice warn" role="alert">The source is not stored on this device yet. Connect once, then reload.</p>
{/await}
