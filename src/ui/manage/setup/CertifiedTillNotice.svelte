<!-- @component Says that Vitrine is no certified till, in a country where some or all sellers must use one. -->
<script lang="ts">
  import { requiresCertifiedTills } from '../../../app/office/first-settings.ts';
  import { countryName } from '../../../domain/text/country-name.ts';

  const { country }: { country: string } = $props();
</script>

{#if requiresCertifiedTills(country)}
  <p class="notice warn">
    <strong>Vitrine is not a certified fiscal till.</strong>
    In {countryName(country)}, some or all sellers must use one. Before you sell, ask your tax office or accountant
    whether you must.
  </p>
{/if}
