<!-- @component A row of a list that leads to another page. -->
<script lang="ts">
  import Icon, { type IconName } from '../../components/Icon.svelte';

  const { href, icon, title, text }: { href: string; icon?: IconName; title: string; text?: string } = $props();
</script>

<li>
  <a class="entry" {href}>
    {#if icon}<span class="disc"><Icon name={icon} /></span>{/if}
    <span class="grow">
      <strong>{title}</strong>
      {#if text}<span class="muted small">{text}</span>{/if}
    </span>
    <Icon name="chevron-right" size={18} />
  </a>
</li>

<style>
  strong {
    font-weight: var(--weight-medium);
  }
</style>
