<script lang="ts">
  import Icon from './Icon.svelte';
  import { currentTheme, switchTheme } from './theme.ts';

  let theme = $state(currentTheme());
</script>

<button
  class="button icon"
  aria-label="Switch to the {theme === 'dark' ? 'light' : 'dark'} theme"
  onclick={() => (theme = switchTheme())}
>
  <Icon name={theme === 'dark' ? 'sun' : 'moon'} />
</button>
