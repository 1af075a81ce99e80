<!-- @component Says that Vitrine is no certified till, in a country that requires one of some or all sellers. -->
<script lang="ts">
  import { requiresCertifiedTills } from '../../../app/office/first-settings.ts';
  import { countryName } from '../../../domain/text/country-name.ts';

  const { country }: { country: string } = $props();
</script>

{#if requiresCertifiedTills(country)}
  <p class="notice warn">
    <strong>Vitrine is not a certified fiscal till.</strong>
    {countryName(country)} requires one of some or all sellers. Ask your tax office or accountant whether that includes you,
    before you sell with it.
  </p>
{/if}
