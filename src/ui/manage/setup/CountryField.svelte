<!-- @component Choosing a country fills in other fields of its form, so the refusals beside those no longer apply. -->
<script lang="ts">
  import Field from '../../components/Field.svelte';
  import { useForm } from '../../components/form-state.svelte.ts';
  import { countryChoices } from '../settings/choices.ts';
  import type { FirstSettings } from '../../../app/office/first-settings.ts';
  import { suggestionsOnMoving } from './suggestions.ts';

  const { typed, onsuggest }: { typed: FirstSettings; onsuggest: (changes: Partial<FirstSettings>) => void } = $props();
  const form = useForm();

  function choose(country = '') {
    const changes = suggestionsOnMoving(typed, country);
    if (form) for (const name of Object.keys(changes)) form.fieldErrors[name] = undefined;
    onsuggest(changes);
  }
</script>

<Field label="Country" name="country" options={countryChoices()} bind:value={() => typed.country, choose} />
