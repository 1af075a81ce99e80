<!-- @component A spinner that waits a moment before it appears, so that a quick answer causes no flash. -->
<script lang="ts">
  const { label = 'Loading' }: { label?: string } = $props();
</script>

<div role="status"><i></i><span class="visually-hidden">{label}</span></div>

<style>
  div {
    display: grid;
    place-items: center;
    padding: var(--space-7);
    animation: appear 200ms 300ms backwards;
  }

  i {
    width: 1.75rem;
    height: 1.75rem;
    border: 2px solid var(--line);
    border-top-color: var(--accent);
    border-radius: 50%;
    animation: turn 800ms linear infinite;
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }

  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
</style>
