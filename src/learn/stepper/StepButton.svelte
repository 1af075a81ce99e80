<!-- @component Opens the stepper over the page. Its code is fetched the first time that it is pressed. -->
<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';
  import Lazy from '../../ui/components/Lazy.svelte';
  import FullWindow from '../workbench/FullWindow.svelte';

  interface Props {
    source: string;
    checks?: string;
    /** The check to begin with, by its place in the list. */
    check?: number;
    quiet?: boolean;
    /** What a screen reader calls the button, where a page has several. */
    label?: string;
  }

  const { source, checks, check, quiet = false, label }: Props = $props();
  const load = () => import('./Stepper.svelte');
  let opened = $state.raw<Pick<Props, 'source' | 'checks' | 'check'>>();
</script>

<button class={['button small', { quiet }]} aria-label={label} onclick={() => (opened = { source, checks, check })}>
  <Icon name="step-forward" size={16} /> Step through
</button>

{#if opened}
  <FullWindow title="Step through" closeLabel="Close" onclose={() => (opened = undefined)}>
    <Lazy {load} props={opened} />
  </FullWindow>
{/if}
