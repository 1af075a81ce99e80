<script lang="ts">
  import { untrack } from 'svelte';
  import { useCourse } from '../course/course-context.ts';
  import PythonPointer from '../search/PythonPointer.svelte';
  import { looksLikePython } from '../search/python-forms.ts';
  import { createEditor, showCode } from './editor.ts';
  import type { TypeStatus } from './typescript-support.ts';

  const { code, onchange, onrun }: { code: string; onchange: (code: string) => void; onrun: () => void } = $props();
  const { compiler } = useCourse();
  let status = $state<TypeStatus>('starting');

  const isPython = $derived(typeof status === 'number' && status > 0 && looksLikePython(code));

  const statusText = $derived.by(() => {
    if (status === 'starting') return 'Starting TypeScript…';
    if (status === 'unavailable') return 'TypeScript could not be loaded';
    return status === 0 ? 'No type errors' : `${status} type ${status === 1 ? 'error' : 'errors'}`;
  });

  function edit(host: HTMLElement) {
    const view = createEditor(host, {
      code: untrack(() => code),
      compiler,
      onChange: (text) => untrack(() => text !== code && onchange(text)),
      onRun: () => onrun(),
      onStatus: (latest) => (status = latest),
    });
    $effect(() => showCode(view, code));
    return () => view.destroy();
  }
</script>

<div class="editor">
  <div class="row between tab">
    <code>your-code.ts</code>
    <span class={['badge', status !== 'starting' && (status === 0 ? 'ok' : 'bad')]}>{statusText}</span>
  </div>
  <div class="host" {@attach edit}></div>
  {#if isPython}
    <details>
      <summary>This looks like Python. See how TypeScript says it.</summary>
      <PythonPointer source={code} />
    </details>
  {/if}
</div>

<style>
  .editor {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
  }

  .tab {
    padding: var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--line);
    font-size: var(--text-sm);
  }

  details {
    max-height: 30dvh;
    padding-inline: var(--space-4);
    overflow-y: auto;
    background: var(--info-soft);
    font-size: var(--text-sm);
  }
</style>
