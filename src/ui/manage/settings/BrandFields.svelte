<script lang="ts">
  import { SettingsDesk } from '../../../app/office/settings-desk.ts';
  import Branded from '../../brand/Branded.svelte';
  import Logo from '../../brand/Logo.svelte';
  import { prepareLogo } from '../../brand/prepare-logo.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { explain } from '../../components/explain.ts';
  import Icon from '../../components/Icon.svelte';
  import FileButton from '../shared/FileButton.svelte';
  import type { SettingsEdits } from './settings-edits.svelte.ts';

  /** A colour picker cannot be empty, so it starts at the green that a shop has anyway. */
  const USUAL_COLOUR = '#1d4237';

  const { edits }: { edits: SettingsEdits } = $props();
  const desk = new SettingsDesk(useShop().context);
  const [logo, colour] = $derived([edits.value('logo'), edits.value('colour')]);
  let problem = $state<string>();

  async function chooseLogo([file]: File[]) {
    try {
      edits.choose({ logo: await desk.keepLogo(await prepareLogo(file!)) });
      problem = undefined;
    } catch (error) {
      problem = explain(error);
    }
  }
</script>

<Branded {colour}>
  <div class="preview row" aria-hidden="true">
    {#if logo}<Logo {logo} />{/if}
    <span class="name grow">{edits.text('name')}</span>
    <span class="button primary small">Add to cart</span>
  </div>
</Branded>
<div class="row tight">
  <FileButton accept="image/*" onchoose={chooseLogo}>
    <Icon name="image" size={18} />
    {logo ? 'Change logo' : 'Choose a logo'}
  </FileButton>
  {#if logo}
    <button type="button" class="button quiet small" onclick={() => edits.choose({ logo: '' })}>Remove logo</button>
  {/if}
</div>
{#if problem}<p class="notice bad" role="alert">{problem}</p>{/if}
<div class="row tight">
  <label class="choice">
    <input
      type="color"
      name="colour"
      bind:value={() => colour || USUAL_COLOUR, (picked) => edits.choose({ colour: picked })}
    />
    Colour
  </label>
  {#if colour}
    <button type="button" class="button quiet small" onclick={() => edits.choose({ colour: '' })}>
      Use the usual colours
    </button>
  {/if}
</div>
<p class="muted small">A colour is shown darker or lighter wherever it would be hard to read.</p>

<style>
  .preview {
    --logo-height: 2.5rem;
    padding: var(--space-3) var(--space-4);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--paper);
    pointer-events: none;
  }

  .name {
    min-width: 6rem;
    color: var(--shop-name, inherit);
    font-family: var(--font-display);
    font-size: var(--text-lg);
  }

  input {
    width: 3.5rem;
    height: var(--target);
    padding: var(--space-1);
    cursor: pointer;
  }
</style>
