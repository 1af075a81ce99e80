<script lang="ts">
  import { useShop } from '../../../bridge/shop-context.ts';
  import Dialog from '../../../components/Dialog.svelte';
  import Form from '../../../components/Form.svelte';
  import { useNotices } from '../../../components/notices.svelte.ts';
  import ServerField from './ServerField.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const [shop, notices] = [useShop(), useNotices()];
  let line = $state('');

  async function connect() {
    await shop.share({ server: line });
    onclose();
    notices.toast('This device uses the server. The others do once they scan their invitation.');
  }
</script>

<Dialog title="Use a server" {onclose}>
  <!-- The line holds a password, so it is kept in no draft. -->
  <Form action={connect} draft={false} autocomplete="off">
    <ServerField bind:value={line}>
      You need an Apache CouchDB with an https address. It holds only what this shop has encrypted.
    </ServerField>
    {#snippet footer(busy)}
      <button class="button primary" aria-disabled={busy}>{busy ? 'Connecting…' : 'Connect'}</button>
    {/snippet}
  </Form>
</Dialog>
