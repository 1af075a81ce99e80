<!-- @component Shows a live query: a spinner at first, then its answer, or why there is none. -->
<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import { NotFound } from '../../domain/shared/errors.ts';
  import type { Live } from '../bridge/live.svelte.ts';
  import EmptyState from './EmptyState.svelte';
  import { explain } from './explain.ts';
  import Loading from './Loading.svelte';

  interface Props {
    query: Live<T>;
    children?: Snippet<[NonNullable<T>]>;
    /** Shown when the answer is nothing, or the query threw `NotFound`. */
    missing?: Snippet;
  }

  const { query, children, missing }: Props = $props();
</script>

{#if query.loading}
  <Loading />
{:else if query.value !== undefined && query.value !== null}
  {@render children?.(query.value)}
{:else if query.error && !(missing && query.error instanceof NotFound)}
  <div role="alert">
    <EmptyState icon="alert" title="This could not be shown" text={explain(query.error)}>
      <button type="button" class="button" onclick={() => query.refresh()}>Try again</button>
    </EmptyState>
  </div>
{:else}
  {@render missing?.()}
{/if}
