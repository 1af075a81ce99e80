<script lang="ts">
  import { withNamesIsolated } from '../../domain/text/text-direction.ts';
  import { useRouter } from '../routing/router.svelte.ts';
  import Icon from './Icon.svelte';
  import Lazy from './Lazy.svelte';
  import { type Toast, useNotices } from './notices.svelte.ts';

  const TOAST_MS = 6000;
  const loadConfirmDialog = () => import('./ConfirmDialog.svelte');
  const notices = useNotices();
  let isHeld = $state(false);

  // A question ends with the page that asked it.
  const router = useRouter();
  const path = $derived(router.route.path);
  $effect(() => {
    void path;
    return () => notices.question?.answer(false);
  });

  $effect(() => {
    if (!notices.shown || isHeld) return;
    const timer = setTimeout(dismiss, notices.shown.tone === 'bad' ? 2 * TOAST_MS : TOAST_MS);
    return () => clearTimeout(timer);
  });

  function dismiss() {
    notices.shown = undefined;
    isHeld = false;
  }

  function act({ action }: Toast) {
    dismiss();
    if (action) void notices.attempt(action.run);
  }
</script>

<div class="visually-hidden" role="status">
  {#key notices.announcement}<p>{notices.announcement?.text}</p>{/key}
</div>

{#if notices.shown}
  {const toast = $derived(notices.shown)}
  {#key toast}
    <!-- As a popover it is drawn above an open dialog. -->
    <section
      class={['toast no-print', toast.tone]}
      aria-label="Message"
      popover="manual"
      {@attach (element) => element.showPopover?.()}
      onpointerenter={() => (isHeld = true)}
      onpointerleave={() => (isHeld = false)}
      onfocusin={() => (isHeld = true)}
      onfocusout={() => (isHeld = false)}
    >
      <p>{withNamesIsolated(toast.message)}</p>
      {#if toast.action}<button class="action" onclick={() => act(toast)}>{toast.action.label}</button>{/if}
      <button aria-label="Dismiss" onclick={dismiss}><Icon name="close" size={18} /></button>
    </section>
  {/key}
{/if}

{#if notices.question}
  <Lazy load={loadConfirmDialog} props={{ question: notices.question }} />
{/if}

<style>
  .toast {
    position: fixed;
    z-index: 50;
    inset: auto var(--side-panel, 0)
      calc(var(--space-4) + var(--bottom-bar, 0px) + var(--sheet-height, 0px) + env(safe-area-inset-bottom)) 0;
    display: flex;
    align-items: center;
    width: fit-content;
    max-width: min(34rem, 100% - 2rem);
    margin: 0 auto;
    padding: var(--space-1) var(--space-1) var(--space-1) var(--space-4);
    border: 0;
    border-radius: var(--radius-lg);
    background: var(--tone, var(--ink));
    box-shadow: var(--shadow);
    color: var(--paper);
    font-size: var(--text-md);
    animation: rise var(--ease);
    /* A tap that was meant for what lies under the words reaches it. */
    pointer-events: none;
  }

  /* Above a form's Save bar, so that a tap meant for Save cannot land on the toast's action. */
  :global(:root:has(.floating-bar)) .toast {
    margin-bottom: 4rem;
  }

  .toast p {
    min-width: 0;
    padding: var(--space-2) var(--space-2) var(--space-2) 0;
  }

  .toast button {
    display: grid;
    flex: none;
    place-items: center;
    min-width: var(--target);
    min-height: var(--target);
    border: 0;
    border-radius: var(--radius);
    outline-color: currentColor;
    outline-offset: -2px;
    background: none;
    pointer-events: auto;
  }

  .action {
    font-weight: 600;
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }

  @keyframes rise {
    from {
      translate: 0 0.75rem;
    }
  }
</style>
