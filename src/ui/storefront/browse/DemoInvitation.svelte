<!-- @component Leads from the demo to the two other things that Vitrine is: a shop of your own, and a course. -->
<svelte:options runes />

<section class="columns" aria-label="More to try">
  <div class="stack">
    <p class="eyebrow">For sellers</p>
    <h2>Put your own goods in the window</h2>
    <p class="muted">Import a Shopify or WooCommerce file and sell from your phone, with or without a signal.</p>
    <div><a class="button" href="#/manage">Open the back office</a></div>
  </div>
  <div class="stack">
    <p class="eyebrow">For learners</p>
    <h2>See the objects that run it</h2>
    <p class="muted">Switch on the X-ray and add something to the cart. Then write a payment method of your own.</p>
    <div><a class="button" href="#/learn">Start the course</a></div>
  </div>
</section>

<style>
  section {
    --column: 18rem;
    align-items: stretch;
    margin-top: var(--space-6);
  }

  .stack {
    gap: var(--space-3);
    padding: clamp(1.5rem, 3.5cqw, 2.75rem);
    border-radius: var(--radius-lg);
    background: var(--brand-soft);
  }

  .stack + .stack {
    background: var(--accent-soft);
  }
</style>
