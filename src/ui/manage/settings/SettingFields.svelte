<script lang="ts">
  import Checkbox from '../../components/Checkbox.svelte';
  import Field from '../../components/Field.svelte';
  import type { Setting } from './setting-groups.ts';
  import type { SettingsEdits } from './settings-edits.svelte.ts';

  const { settings, edits }: { settings: readonly Setting[]; edits: SettingsEdits } = $props();
  const shown = $derived(settings.filter(({ matters }) => matters?.(edits) ?? true));
</script>

<div class="fields">
  {#each shown as { name, label, hint, inputmode, rows, isWide, choices } (name)}
    {#if typeof edits.value(name) === 'boolean'}
      <div class="whole-row">
        <Checkbox
          {label}
          {hint}
          bind:checked={() => edits.value(name) === true, (isOn) => edits.choose({ [name]: isOn })}
        />
      </div>
    {:else}
      <div class={{ 'whole-row': isWide }}>
        <Field
          {...{ name, label, hint, inputmode, rows }}
          options={choices?.(String(edits.value(name)))}
          bind:value={() => edits.text(name), (text) => edits.type(name, text)}
        />
      </div>
    {/if}
  {/each}
</div>

<style>
  .fields {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-4);
  }

  .fields > * {
    flex: 1 1 12rem;
    min-width: 0;
  }

  .fields > .whole-row {
    flex-basis: 100%;
  }
</style>
