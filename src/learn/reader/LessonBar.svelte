<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';
  import PresentButton from '../course/PresentButton.svelte';
  import ShareButton from '../course/ShareButton.svelte';

  const { id }: { id: string } = $props();
</script>

<div class="row between tight">
  <a class="button quiet small" href="#/learn"><Icon name="arrow-left" size={16} /> Lessons</a>
  <div class="row tight">
    <ShareButton
      title="Share this lesson"
      note="The link opens the lesson itself. Your code and answers stay with you."
      hash={() => `#/learn/${id}`}
    />
    <PresentButton />
  </div>
</div>

<style>
  a.button {
    margin-left: -0.875rem;
    color: var(--ink-soft);
  }
</style>
