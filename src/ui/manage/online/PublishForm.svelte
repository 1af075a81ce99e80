<!-- @component The site's settings, with the buttons that preview and publish it. Each button saves what was typed. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { PREVIEWED_PRODUCTS, Publisher } from '../../../app/online/publisher.ts';
  import { Cancelled } from '../../../app/ports/backups.ts';
  import type { SiteSettings } from '../../../domain/online/site-settings.ts';
  import { NotAllowed } from '../../../domain/shared/errors.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import Icon from '../../components/Icon.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { saveFile } from '../../components/save-file.ts';
  import Card from '../shared/Card.svelte';
  import SaveBar from '../shared/SaveBar.svelte';
  import HostingSteps from './HostingSteps.svelte';
  import SiteFields from './SiteFields.svelte';
  import SiteStanding from './SiteStanding.svelte';
  import { changesIn, typedSite } from './typed-site.ts';

  const { saved }: { saved: SiteSettings } = $props();
  const publisher = new Publisher(useShop().context);
  const [notices, settings] = [useNotices(), useSettings()];
  const standing = live((shop) => new Publisher(shop.context).standing());

  let before = $state.raw(untrack(() => typedSite(saved)));
  let typed = $state(untrack(() => ({ ...before })));
  const changes = $derived(changesIn(typed, before));
  let job = $state<{ text: string; share: number; stop: () => void }>();
  let zip = $state.raw<Blob>();
  /** Shown by the buttons, because the form's own place for it is at the foot of a long page. */
  let refusal = $state<string>();
  /** What follows saving. A button sets it just before it submits the form. */
  let next: (() => Promise<void>) | undefined;

  async function submit() {
    const step = next;
    [next, refusal] = [undefined, undefined];
    before = typedSite(await publisher.saveSettings(changes));
    typed = { ...before };
    if (step) await step();
    else notices.toast('Saved. Publish to put it on your site.');
  }

  function submitFor(step: () => Promise<void>) {
    return ({ currentTarget }: { currentTarget: HTMLButtonElement }) => {
      if (job) return;
      next = step;
      currentTarget.form?.requestSubmit();
    };
  }

  async function watched(text: string, work: (watch: Parameters<Publisher['preview']>[0]) => Promise<void>) {
    const stopping = new AbortController();
    job = { text, share: 0, stop: () => stopping.abort() };
    try {
      await work({ signal: stopping.signal, onProgress: (share) => job && (job.share = share) });
    } catch (error) {
      if (error instanceof Cancelled) return;
      if (!(error instanceof NotAllowed)) throw error;
      refusal = error.message;
    } finally {
      job = undefined;
    }
  }

  const preview = () =>
    watched('Making the preview…', async (watch) => location.assign(await publisher.preview(watch)));

  const publish = () =>
    watched('Making your site…', async (watch) => {
      zip = undefined;
      zip = await publisher.publish(watch);
      save(zip);
    });

  const save = (file: Blob) => saveFile(file, `${settings().name} site.zip`);

  $effect(() => () => job?.stop());
</script>

<Form action={submit} autocomplete="off">
  <div class="columns">
    <Card title="Publish">
      <Loaded query={standing}>
        {#snippet children(value)}<SiteStanding {...value} site={saved} />{/snippet}
      </Loaded>
      <Field
        label="Web address"
        name="url"
        bind:value={typed.url}
        inputmode="url"
        autocapitalize="none"
        placeholder="my-shop.example.com"
        hint="Where the site will stand. The preview needs none."
      />
      {#if job}
        <div class="row">
          <div class="grow">
            <p role="status">{job.text}</p>
            <progress aria-label={job.text} value={job.share}></progress>
          </div>
          <button type="button" class="button" onclick={job.stop}>Cancel</button>
        </div>
      {/if}
      <div class="row tight">
        <button type="button" class="button" aria-disabled={Boolean(job)} onclick={submitFor(preview)}>
          <Icon name="eye" size={18} /> Preview
        </button>
        <button type="button" class="button primary" aria-disabled={Boolean(job)} onclick={submitFor(publish)}>
          <Icon name="download" size={18} /> Publish
        </button>
      </div>
      {#if (standing.value?.selection.listings.length ?? 0) > PREVIEWED_PRODUCTS}
        <p class="muted small">The preview shows your first {PREVIEWED_PRODUCTS} products.</p>
      {/if}
      {#if refusal}<p class="notice bad" role="alert">{refusal}</p>{/if}
      {#if zip}
        <div class="notice ok row between" role="status">
          <p>Your site is in your downloads. Visitors see it once you have put it on your host.</p>
          <button type="button" class="button small" onclick={() => save(zip!)}>Save it again</button>
        </div>
      {/if}
    </Card>
    <HostingSteps />
  </div>
  <SiteFields bind:typed />
  {#snippet footer(busy)}
    <SaveBar isDirty={Object.keys(changes).length > 0} {busy} label="Save" ondiscard={() => (typed = { ...before })} />
  {/snippet}
</Form>

<style>
  .columns {
    --column: 24rem;
  }
</style>
