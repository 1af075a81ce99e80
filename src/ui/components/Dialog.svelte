<!-- @component A modal dialog, which is a bottom sheet on a phone. It is open for as long as it is rendered. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { withNamesIsolated } from '../../domain/text/text-direction.ts';
  import Icon from './Icon.svelte';

  interface Props {
    title: string;
    /** Asked for by Escape, the close button and a tap outside. */
    onclose: () => void;
    wide?: boolean;
    children: Snippet;
  }

  const { title, onclose, wide = false, children }: Props = $props();
  const id = $props.id();

  function showModally(dialog: HTMLDialogElement) {
    const opener = document.activeElement;
    // After repeated Escapes a browser closes a dialog whatever `cancel` says. Its owner decides, so it opens again.
    const reopen = () => dialog.isConnected && dialog.showModal();
    dialog.showModal();
    dialog.addEventListener('close', reopen);
    return () => {
      dialog.removeEventListener('close', reopen);
      dialog.close();
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }

  function cancel(event: Event) {
    // A file picker inside the dialog also fires `cancel`.
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    onclose();
  }

  function closeFromBackdrop(event: PointerEvent & { currentTarget: HTMLDialogElement }) {
    const holdsTyping = event.currentTarget.querySelector('form');
    if (event.target === event.currentTarget && !holdsTyping) onclose();
  }
</script>

<dialog class={{ wide }} aria-labelledby={id} {@attach showModally} oncancel={cancel} onpointerdown={closeFromBackdrop}>
  <div class="stack">
    <h2 {id}>{withNamesIsolated(title)}</h2>
    {@render children()}
    <button type="button" class="button icon" aria-label="Close" onclick={onclose}><Icon name="close" /></button>
  </div>
</dialog>

<style>
  dialog {
    width: min(30rem, 100% - 2rem);
    max-width: none;
    max-height: 90dvh;
    padding: 0;
    overscroll-behavior: contain;
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--ink);
    animation: rise 200ms ease-out;
  }

  .wide {
    width: min(52rem, 100% - 2rem);
  }

  dialog::backdrop {
    background: var(--scrim);
  }

  div {
    padding: var(--space-5);
  }

  h2 {
    padding-right: var(--space-6);
    font-size: 1.375rem;
  }

  button {
    position: absolute;
    top: var(--space-4);
    right: var(--space-3);
  }

  @media (max-width: 36rem) {
    dialog,
    .wide {
      width: 100%;
      margin: auto 0 0;
      border-radius: var(--radius-lg) var(--radius-lg) 0 0;
    }

    div {
      padding: var(--space-5) var(--space-4) calc(var(--space-5) + env(safe-area-inset-bottom));
    }
  }

  @keyframes rise {
    from {
      translate: 0 1.5rem;
    }
  }
</style>
