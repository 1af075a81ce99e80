<script lang="ts">
  import type { Feature } from '../../../domain/settings/features.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import { FEATURE_WORDS } from './feature-words.ts';
  import type { SettingsEdits } from './settings-edits.svelte.ts';

  const { edits }: { edits: SettingsEdits } = $props();
  const saved = useSettings();
  const isOwn = useShop().kind === 'own';
  // The demo always shows the course.
  const features = (Object.keys(FEATURE_WORDS) as Feature[]).filter((feature) => isOwn || feature !== 'learning');
  const groups = [...new Set(features.map((feature) => FEATURE_WORDS[feature].group))];
  const chosen = $derived(edits.value('features'));

  function turn(feature: Feature, isOn: boolean) {
    edits.choose({ features: isOn ? [...chosen, feature] : chosen.filter((other) => other !== feature) });
  }
</script>

<p class="muted small">What is off stays out of your way. Turning something off deletes nothing.</p>
{#each groups as group (group)}
  <fieldset>
    <legend class="eyebrow">{group}</legend>
    <div class="columns">
      {#each features.filter((feature) => FEATURE_WORDS[feature].group === group) as feature (feature)}
        {const { label, hint, page } = $derived(FEATURE_WORDS[feature])}
        <div>
          <Checkbox {label} {hint} bind:checked={() => chosen.includes(feature), (isOn) => turn(feature, !!isOn)} />
          {#if page && saved().features.includes(feature)}<a class="small" href={page.href}>{page.label}</a>{/if}
        </div>
      {/each}
    </div>
  </fieldset>
{/each}

<style>
  legend {
    margin-bottom: 0;
  }

  .columns {
    --column: 16rem;
    row-gap: var(--space-1);
  }

  a {
    display: inline-flex;
    align-items: center;
    min-height: var(--target);
    margin-left: var(--space-6);
  }
</style>
