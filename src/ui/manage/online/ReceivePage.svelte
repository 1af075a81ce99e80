<!-- @component Takes an order request in, by paste or by scan. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { RequestDesk } from '../../../app/online/request-desk.ts';
  import { InvalidValue, ShopError } from '../../../domain/shared/errors.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { canScanWithCamera } from '../../camera/camera.ts';
  import CameraDialog from '../../camera/CameraDialog.svelte';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import Icon from '../../components/Icon.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import Card from '../shared/Card.svelte';
  import AcceptedRequest from './AcceptedRequest.svelte';
  import RequestReview from './RequestReview.svelte';

  /** `linked` is a request that the page's own address holds. */
  const { linked }: { linked: string } = $props();
  const desk = new RequestDesk(useShop().context);
  let typed = $state('');
  let message = $state(untrack(() => linked));
  let isScanning = $state(false);
  let field = $state<HTMLElement>();
  const query = live(async (shop) => {
    const text = message;
    return text ? { text, ...(await new RequestDesk(shop.context).open(text)) } : undefined;
  });

  async function open() {
    await desk.open(typed).catch((error: unknown) => {
      throw error instanceof ShopError ? new InvalidValue('message', error.message) : error;
    });
    [message, typed] = [typed, ''];
  }

  function openAtOnce(text: string) {
    [typed, isScanning] = [text, false];
    field?.closest('form')?.requestSubmit();
  }

  function paste(event: ClipboardEvent) {
    const text = event.clipboardData?.getData('text/plain');
    if (!text || typed) return;
    event.preventDefault();
    openAtOnce(text);
  }
</script>

<div class="stack">
  <PageHeader title="Receive an order" back={{ href: '#/manage/online', label: 'Web shop' }}>
    {#if message}<button type="button" class="button" onclick={() => (message = '')}>Receive another</button>{/if}
  </PageHeader>
  {#if message}
    <Loaded {query}>
      {#snippet children(opened)}
        {#if opened.order}
          <AcceptedRequest order={opened.order} />
        {:else}
          {#key opened.text}<RequestReview {...opened} />{/key}
        {/if}
      {/snippet}
    </Loaded>
  {:else}
    <Card title="The visitor’s request" text="You see it at today’s prices before anything is accepted.">
      <Form action={open} draft={false}>
        <div bind:this={field}>
          <Field
            label="Message or link"
            name="message"
            rows={5}
            bind:value={typed}
            onpaste={paste}
            hint="Paste the whole message."
          />
        </div>
        {#snippet footer(busy)}
          <div class="row tight">
            <button class="button primary" aria-disabled={busy}>Open request</button>
            {#if canScanWithCamera()}
              <button type="button" class="button" onclick={() => (isScanning = true)}>
                <Icon name="camera" size={18} /> Scan its code
              </button>
            {/if}
          </div>
        {/snippet}
      </Form>
    </Card>
  {/if}
</div>

{#if isScanning}<CameraDialog kind="qr" onscan={openAtOnce} onclose={() => (isScanning = false)} />{/if}
