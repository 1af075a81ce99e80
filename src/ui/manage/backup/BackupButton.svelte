<!-- @component Makes a backup and hands it to the browser's downloads. -->
<script lang="ts">
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { saveFile } from '../../components/save-file.ts';

  const shop = useShop();
  const notices = useNotices();
  let isBusy = $state(false);

  async function backUp() {
    if (isBusy) return;
    isBusy = true;
    await notices.attempt(async () => {
      const [file, { name }, { day }] = await Promise.all([shop.exportBackup(), shop.settings(), shop.now()]);
      saveFile(file, `${name} ${day}.vitrine`);
    }, 'The backup is in your downloads. Keep a copy away from this device.');
    isBusy = false;
  }
</script>

<button class="button primary" aria-busy={isBusy} onclick={backUp}>
  <Icon name="download" />{isBusy ? 'Backing up…' : 'Back up now'}
</button>
