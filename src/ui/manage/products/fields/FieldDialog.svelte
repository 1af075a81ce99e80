<script lang="ts">
  import { untrack } from 'svelte';
  import { OwnFieldDesk } from '../../../../app/office/products/own-field-desk.ts';
  import type { OwnField } from '../../../../domain/catalog/own-fields.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import Checkbox from '../../../components/Checkbox.svelte';
  import Field from '../../../components/Field.svelte';
  import FormDialog from '../../shared/FormDialog.svelte';

  const { field, onclose }: { field?: OwnField; onclose: () => void } = $props();
  const desk = new OwnFieldDesk(useShop().context.store);
  const opened = untrack(() => field);
  let name = $state(opened?.name ?? '');
  let shown = $state(opened?.shown ?? false);
</script>

<FormDialog
  title={opened ? `Change ${opened.name}` : 'New field'}
  submitLabel="Save field"
  success="Saved {name.trim()}."
  action={() => (opened ? desk.change(opened.name, { name, shown }) : desk.add({ name, shown }))}
  {onclose}
>
  <Field label="Name of the field" name="name" placeholder="Author" required bind:value={name} />
  <Checkbox
    label="Show it to customers"
    hint="On the storefront, and on a site that you publish."
    bind:checked={shown}
  />
</FormDialog>
