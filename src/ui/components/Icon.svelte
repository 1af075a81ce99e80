<!-- @component A decorative icon. The button or link around it carries the words. -->
<script lang="ts" module>
  import { ICONS } from './icons.ts';
  import type { MORE_ICONS } from './more-icons.ts';

  export type IconName = keyof typeof ICONS | keyof typeof MORE_ICONS;

  let paths: Partial<Record<IconName, string>> = $state.raw(ICONS);

  async function loadTheRest() {
    // Every icon has words beside it or a label, so a page still works if this fails.
    const more = await import('./more-icons.ts').catch(() => undefined);
    if (more) paths = { ...ICONS, ...more.MORE_ICONS };
  }
</script>

<script lang="ts">
  const { name, size = 20 }: { name: IconName; size?: number } = $props();

  $effect(() => {
    if (paths === ICONS && !paths[name]) void loadTheRest();
  });
</script>

<svg width={size} height={size} viewBox="0 0 24 24" aria-hidden="true"><path d={paths[name]} /></svg>

<style>
  svg {
    flex: none;
    vertical-align: middle;
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 1.6;
  }
</style>
