<!-- @component Runs `action` on submit. A refusal appears beside its field, which takes focus; what was typed stays. -->
<script lang="ts">
  import { type Snippet, tick } from 'svelte';
  import type { HTMLFormAttributes } from 'svelte/elements';
  import { FormState, provideForm } from './form-state.svelte.ts';

  interface Props extends Omit<HTMLFormAttributes, 'action'> {
    action: () => unknown;
    /** The buttons, shown under any error that belongs to no field. It is told whether the action is running. */
    footer?: Snippet<[boolean]>;
  }

  const { action, children, footer, class: classes = 'stack', ...attributes }: Props = $props();
  const form = provideForm(new FormState());

  async function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    const element = event.currentTarget;
    const fieldNames = () => [...element.querySelectorAll('[data-field]')].map((it) => it.getAttribute('name') ?? '');
    await form.submit(action, fieldNames);
    await tick();
    const culprit = element.querySelector<HTMLElement>('[aria-invalid="true"], [data-problem]');
    culprit?.closest('details')?.setAttribute('open', '');
    culprit?.focus();
  }
</script>

<form novalidate class={classes} aria-busy={form.busy} onsubmit={submit} {...attributes}>
  {@render children?.()}
  {#if form.problem}<p class="notice bad" role="alert" tabindex="-1" data-problem>{form.problem}</p>{/if}
  {@render footer?.(form.busy)}
</form>
