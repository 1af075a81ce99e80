<!-- @component For code that is Python, how TypeScript says each thing in it. For any other code, nothing. -->
<script lang="ts">
  import InlineCode from './InlineCode.svelte';
  import { formsIn, looksLikePython } from './python-forms.ts';

  const { source }: { source: string } = $props();
</script>

{#if looksLikePython(source)}
  <div class="notice info">
    <strong>This looks like Python, and the editor runs TypeScript.</strong>
    <dl>
      {#each formsIn(source) as form (form)}
        <dt><code>{form.names.find((name) => source.includes(name)) ?? form.names[0]}</code></dt>
        <dd><InlineCode text={form.typescript} /></dd>
      {/each}
    </dl>
  </div>
{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: fit-content(35%) minmax(0, 1fr);
    gap: var(--space-2) var(--space-4);
    margin-top: var(--space-2);
    color: var(--ink);
    font-size: var(--text-sm);
  }

  dt {
    font-weight: 600;
  }
</style>
