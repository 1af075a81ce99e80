<!-- @component A dialog that fills the window for as long as it is rendered. Escape and the browser's Back close it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { closeOnBack } from '../course/close-on-back.ts';

  interface Props {
    title: string;
    note?: string;
    closeLabel: string;
    onclose: () => void;
    children: Snippet;
  }

  const { title, note, closeLabel, onclose, children }: Props = $props();
  const id = $props.id();
  let dialog: HTMLDialogElement;
</script>

<!-- The page behind may have keys of its own, such as the arrows that move a presentation on. -->
<dialog
  bind:this={dialog}
  aria-labelledby={id}
  {onclose}
  onkeydown={(event) => event.stopPropagation()}
  {@attach (element) => element.showModal()}
  {@attach closeOnBack(() => dialog?.close())}
>
  <header>
    <h2 {id}>{title}</h2>
    <p class="small">{note}</p>
    <button class="button small" onclick={() => dialog.close()}>{closeLabel}</button>
  </header>
  {@render children()}
</dialog>

<style>
  dialog {
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    padding: 0;
    overscroll-behavior: contain;
    border: 0;
    background: var(--paper);
    color: var(--ink);
    font-size: 1rem;
  }

  dialog[open] {
    display: flex;
    flex-direction: column;
  }

  header {
    display: flex;
    gap: var(--space-4);
    align-items: center;
    justify-content: space-between;
    padding: var(--space-1) var(--space-4);
    background: var(--deep);
    color: var(--on-deep);
  }

  h2 {
    font-size: var(--text-lg);
  }

  p {
    flex: 1;
    color: var(--on-deep-soft);
  }

  .button,
  .button:hover {
    background: none;
    color: inherit;
  }

  @media (max-width: 44rem) {
    p {
      display: none;
    }
  }
</style>
