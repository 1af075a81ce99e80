<script lang="ts">
  import Card from '../../shared/Card.svelte';
  import DraftField from './DraftField.svelte';
</script>

<Card
  title="Parcel"
  text="Optional, for shipping by weight. With all three sides, a bulky parcel is charged by its size."
>
  <div class="columns">
    <DraftField label="Weight (kg)" name="weightKg" inputmode="decimal" />
    <DraftField label="Length (cm)" name="lengthCm" inputmode="decimal" />
    <DraftField label="Width (cm)" name="widthCm" inputmode="decimal" />
    <DraftField label="Height (cm)" name="heightCm" inputmode="decimal" />
  </div>
</Card>

<style>
  div {
    --column: 7rem;
  }
</style>
