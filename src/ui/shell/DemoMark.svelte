<!-- @component Says "Demo" at the top of the window, however far the page is scrolled and over any dialog. -->
<aside class="demo-mark no-print" aria-label="This is the demo shop">Demo</aside>

<style>
  /* A modal dialog is drawn above everything else, so it carries a mark of its own. */
  aside,
  :global(body:has(.demo-mark) dialog:modal::after) {
    content: 'Demo' / '';
    position: fixed;
    z-index: 50;
    top: 0;
    left: calc((100% - var(--side-panel, 0px)) / 2 - 2.25rem);
    width: 4.5rem;
    border-radius: 0 0 var(--radius-sm) var(--radius-sm);
    background: var(--accent);
    color: var(--on-accent);
    font-size: 0.625rem;
    font-weight: 700;
    letter-spacing: 0.1em;
    line-height: 0.8125rem;
    text-align: center;
    text-transform: uppercase;
    pointer-events: none;
  }
</style>
