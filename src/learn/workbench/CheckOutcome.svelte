<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '../../ui/components/Icon.svelte';
  import type { CheckResult } from '../sandbox/run-events.ts';
  import FailureText from './FailureText.svelte';

  const { result, children }: { result: CheckResult; children?: Snippet } = $props();
</script>

<li class={result.passed ? 'ok' : 'bad'}>
  <span class="mark"><Icon name={result.passed ? 'check' : 'close'} size={14} /></span>
  <div>
    <p><span class="visually-hidden">{result.passed ? 'Passed:' : 'Failed:'}</span> {result.title}</p>
    {#if result.mismatch}
      <div class="detail">
        <p class="subject">{result.mismatch.subject}</p>
        <dl>
          <dt>Expected</dt>
          <dd><code>{result.mismatch.expected}</code></dd>
          <dt>Got</dt>
          <dd><code>{result.mismatch.actual}</code></dd>
        </dl>
      </div>
    {:else if result.failure}
      <p class="detail"><FailureText failure={result.failure} /></p>
    {/if}
    {@render children?.()}
  </div>
</li>

<style>
  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: var(--space-3);
    font-size: var(--text-md);
  }

  .mark {
    display: grid;
    place-items: center;
    width: 1.375rem;
    height: 1.375rem;
    border-radius: 50%;
    background: var(--tone-soft);
    color: var(--tone);
  }

  .detail {
    margin-block: var(--space-1);
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius-sm);
    background: var(--tone-soft);
    font-size: var(--text-sm);
  }

  .subject {
    font-weight: 600;
  }

  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0 var(--space-3);
    align-items: baseline;
    overflow-wrap: anywhere;
  }

  dt {
    color: var(--ink-soft);
  }

  code {
    font-variant-ligatures: none;
  }
</style>
