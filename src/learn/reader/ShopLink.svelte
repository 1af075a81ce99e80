<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';
  import { Route } from '../../ui/routing/route.ts';

  const { route, label }: { route: string; label: string } = $props();
</script>

<div class="row">
  <a class="button primary" href={new Route(route).with({ xray: 'on' })}><Icon name="xray" size={18} /> {label}</a>
  <span class="muted small">Your browser’s Back button returns here.</span>
</div>
