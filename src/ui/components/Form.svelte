<!--
@component Runs `action` on submit. A refusal appears beside its field, which takes focus; what was typed stays.
Until the action has worked, what was typed is kept as a draft, and comes back after Back, a link, Escape or a reload.
-->
<script lang="ts">
  import { type Snippet, tick, untrack } from 'svelte';
  import type { HTMLFormAttributes } from 'svelte/elements';
  import { InvalidValue } from '../../domain/shared/errors.ts';
  import { useShop } from '../bridge/shop-context.ts';
  import { useRouter } from '../routing/router.svelte.ts';
  import { draftsOf } from './drafts/drafts.ts';
  import { FormDraft } from './drafts/form-draft.svelte.ts';
  import { FormState, provideForm } from './form-state.svelte.ts';

  interface Props extends Omit<HTMLFormAttributes, 'action'> {
    /** Answers `false` when it stopped short, as after a question that was declined. The draft is then kept. */
    action: () => unknown;
    /** What the form is about, where the page's address and the dialog's title do not say. `false` keeps no draft. */
    draft?: string | false;
    /** The buttons, shown under any error that belongs to no field. It is told whether the action is running. */
    footer?: Snippet<[boolean]>;
  }

  const { action, draft: subject = '', children, footer, class: classes = 'stack', ...attributes }: Props = $props();
  const draft = untrack(() =>
    subject === false ? undefined : new FormDraft(draftsOf(useShop()), `${useRouter().route.path}|${subject}`),
  );
  const form = provideForm(new FormState(draft));

  async function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    const element = event.currentTarget;
    const fieldNames = () => [...element.querySelectorAll('[data-field]')].map((it) => it.getAttribute('name') ?? '');
    const refusing = [...element.querySelectorAll('input')].find(({ validity }) => validity.customError);
    await form.submit(() => {
      if (refusing) throw new InvalidValue(refusing.name, refusing.validationMessage);
      return action();
    }, fieldNames);
    await tick();
    const culprit = element.querySelector<HTMLElement>('[aria-invalid="true"], [data-problem]');
    culprit?.closest('details')?.setAttribute('open', '');
    culprit?.focus();
  }
</script>

<form
  novalidate
  class={classes}
  aria-busy={form.busy}
  onsubmit={submit}
  {...attributes}
  {@attach (element) => untrack(() => draft?.watch(element))}
>
  {#if draft?.isRestored}
    <p class="restored row tight muted small" role="status">
      What you typed was kept.
      <button type="button" class="button quiet small" onclick={() => draft.clear()}>Start again</button>
    </p>
  {/if}
  {@render children?.()}
  {#if form.problem}<p class="notice bad" role="alert" tabindex="-1" data-problem>{form.problem}</p>{/if}
  {@render footer?.(form.busy)}
</form>

<style>
  .restored {
    grid-column: 1 / -1;
    row-gap: 0;
  }
</style>
