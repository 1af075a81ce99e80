<!-- @component The picture and welcome at the top of the demo. A seller's own shop never shows it. -->
<script lang="ts">
  import Icon from '../../components/Icon.svelte';

  const { onbrowse }: { onbrowse: () => void } = $props();
</script>

<section>
  <div class="words">
    <p class="eyebrow">A general store</p>
    <h1>Everyday things, made to be <em>kept</em></h1>
    <p class="lead muted">Wool, leather, enamel and paper, chosen for how they look after ten years of use.</p>
    <div class="row">
      <button class="button primary large" onclick={onbrowse}>Browse the shelves <Icon name="arrow-right" /></button>
      <a class="button large" href="#/manage/setup">Start my own shop</a>
    </div>
    <p class="muted small">
      A demo, so nothing is really charged. Try the code <strong>WELCOME20</strong>.
    </p>
  </div>
  <img src="demo/pictures/hero.svg" alt="" width="1200" height="800" fetchpriority="high" />
</section>

<style>
  section {
    display: grid;
    gap: var(--space-5) var(--space-7);
    align-items: center;
  }

  .words {
    display: grid;
    gap: var(--space-4);
  }

  h1 {
    font-size: clamp(2.25rem, 5.2cqw, 4.25rem);
    font-weight: 400;
    letter-spacing: -0.03em;
    line-height: 1.03;
  }

  em {
    color: var(--accent);
    font-style: normal;
  }

  .lead {
    max-width: 28rem;
    font-size: clamp(1rem, 1.6cqw, 1.1875rem);
  }

  /* Where the two buttons do not fit on one line, they are equally wide. */
  @container storefront (max-width: 30rem) {
    .button {
      flex: 1 0 auto;
    }
  }

  img {
    order: -1;
    width: 100%;
    height: auto;
    border-radius: var(--radius-lg);
    background: var(--sunken);
  }

  @container storefront (min-width: 46rem) {
    section {
      grid-template-columns: 5fr 6fr;
      padding-block: var(--space-3);
    }

    img {
      order: 0;
    }
  }
</style>
