<!-- @component Switches large type on and off. It stays on in the shop too, until the page is reloaded. -->
<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';

  const root = document.documentElement;
  let isOn = $state(root.hasAttribute('data-presenting'));
</script>

<button
  class="chip"
  aria-pressed={isOn}
  title="Large type, for a projector"
  onclick={() => (isOn = root.toggleAttribute('data-presenting'))}
>
  <Icon name="present" size={18} /> Present
</button>
