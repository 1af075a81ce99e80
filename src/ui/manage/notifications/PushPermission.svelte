<!-- @component Asks the browser for leave to show notifications, and only after a tap. -->
<script lang="ts">
  import Icon from '../../components/Icon.svelte';

  const STATES = {
    missing: 'This browser shows no notifications here. An iPhone does once the app is installed.',
    default: 'Push needs your permission on this device.',
    denied: 'Notifications are blocked for this site. Allow them in the browser’s settings to get push.',
    granted: 'Notifications are allowed on this device.',
  };

  let permission = $state<keyof typeof STATES>('Notification' in window ? Notification.permission : 'missing');
</script>

<div class={['notice stack tight', { ok: permission === 'granted' }]}>
  <p role="status">{STATES[permission]}</p>
  {#if permission === 'default'}
    <div>
      <button
        type="button"
        class="button small"
        onclick={async () => (permission = await Notification.requestPermission())}
      >
        <Icon name="bell" size={16} /> Allow notifications
      </button>
    </div>
  {/if}
</div>
