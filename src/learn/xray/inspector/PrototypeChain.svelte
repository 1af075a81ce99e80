<!-- @component The prototypes that JavaScript searches for an object's methods, and what each one has. -->
<script lang="ts">
  import type { ClassOutline } from '../../source/class-outline.ts';
  import SourceDialog from '../../source/SourceDialog.svelte';
  import { knownClasses, nameOfPrototype, prototypesOf } from '../recording/known-classes.ts';

  const { object }: { object: object } = $props();
  let opened = $state.raw<ClassOutline>();

  const links = $derived(
    prototypesOf(object).map((prototype, index, chain) => ({
      name: nameOfPrototype(prototype),
      outline: knownClasses().get(prototype)?.outline,
      methods: Object.getOwnPropertyNames(prototype)
        .filter((name) => name !== 'constructor' && !name.startsWith('__'))
        .map((name) => ({ name, isOverridden: chain.slice(0, index).some((nearer) => Object.hasOwn(nearer, name)) })),
    })),
  );
</script>

<ol class="plain">
  {#each links as { name, outline, methods }, index (index)}
    <li>
      <div class="row between">
        <code><strong>{name}</strong>.prototype</code>
        {#if outline}
          <button
            type="button"
            class="button small quiet"
            aria-label="Source of {name}"
            onclick={() => (opened = outline)}
          >
            Source
          </button>
        {/if}
      </div>
      <p class="muted">
        {#each methods as method (method.name)}
          {#if method.isOverridden}
            <s>{method.name}<span class="visually-hidden">, overridden</span></s>
          {:else}
            <span>{method.name}</span>
          {/if}
        {/each}
      </p>
    </li>
  {/each}
</ol>

{#if opened}<SourceDialog path={opened.path} line={opened.line} onclose={() => (opened = undefined)} />{/if}

<style>
  li {
    position: relative;
    margin-left: var(--space-1);
    padding: 0 0 var(--space-2) var(--space-4);
    border-left: 2px solid var(--line);
  }

  li::before {
    position: absolute;
    top: 1.05rem;
    left: -6px;
    width: 10px;
    height: 10px;
    border-radius: 50%;
    background: var(--chart-1);
    content: '';
  }

  .row {
    min-height: var(--target);
  }

  p {
    display: flex;
    flex-wrap: wrap;
    gap: 0 var(--space-3);
    font: var(--text-xs) / 1.6 var(--font-mono);
  }
</style>
