<!-- @component One whole source file, scrolled to a line. -->
<script lang="ts">
  import Dialog from '../../ui/components/Dialog.svelte';
  import { closeOnBack } from '../course/close-on-back.ts';
  import SourceFile from './SourceFile.svelte';

  const { path, line, onclose }: { path: string; line?: number; onclose: () => void } = $props();
</script>

<Dialog title={path.split('/').at(-1) ?? path} {onclose} wide>
  <p class="muted small"><code>{path}</code></p>
  <div {@attach closeOnBack(() => onclose())}><SourceFile {path} locate={() => line} /></div>
</Dialog>

<style>
  div {
    --source-max-height: 62dvh;
  }
</style>
