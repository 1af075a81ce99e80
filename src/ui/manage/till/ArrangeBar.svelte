<!-- @component Pins and moves the tile that is selected. Buttons do it, because dragging fights with scrolling. -->
<script lang="ts">
  import { TillTiles, type Tile } from '../../../app/till/till-tiles.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon, { type IconName } from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { nameOf } from './item-words.ts';

  interface Props {
    shown: readonly Tile[];
    selected?: Tile;
    category?: string;
    ondone: () => void;
  }

  const { shown, selected, category, ondone }: Props = $props();
  const tiles = new TillTiles(useShop().context);
  const notices = useNotices();
  const position = $derived(selected ? shown.indexOf(selected) : -1);
  /** Favourites stay ahead of the rest. */
  const canSwapWith = (other: Tile | undefined) => Boolean(selected && other?.isFavourite === selected.isFavourite);
  const [canAdvance, canRetreat] = $derived([canSwapWith(shown[position - 1]), canSwapWith(shown[position + 1])]);

  async function moveTo(target: number) {
    const keys = shown.map(({ key }) => key);
    if (await notices.attempt(() => tiles.move(selected!.key, target, keys, category))) {
      notices.announce(`Moved to place ${target + 1}.`);
    }
  }

  const pin = () => notices.attempt(() => tiles.pin(selected!.key, !selected!.isFavourite));
</script>

{#snippet action(icon: IconName, label: string, isPossible: boolean, run: () => unknown)}
  <button type="button" class="button" aria-disabled={!isPossible} onclick={() => isPossible && run()}>
    <Icon name={icon} size={18} />
    {label}
  </button>
{/snippet}

<section class="floating-bar" aria-label="Arrange tiles">
  <p class="one-line small" role="status">{selected ? nameOf(selected.items) : 'Tap a tile to pin it or move it.'}</p>
  {@render action('star', selected?.isFavourite ? 'Unpin' : 'Pin', Boolean(selected), pin)}
  {@render action('step-back', 'First', canAdvance, () => moveTo(shown.findIndex(canSwapWith)))}
  {@render action('arrow-left', 'Earlier', canAdvance, () => moveTo(position - 1))}
  {@render action('arrow-right', 'Later', canRetreat, () => moveTo(position + 1))}
  <button type="button" class="button primary" onclick={ondone}><Icon name="check" size={18} /> Done</button>
</section>

<style>
  section {
    display: grid;
    grid-template-columns: repeat(5, minmax(0, 1fr));
    gap: var(--space-2) var(--space-1);
    padding: var(--space-2);
  }

  p {
    grid-column: 1 / -1;
    text-align: center;
  }

  .button {
    flex-direction: column;
    gap: var(--space-1);
    padding-inline: 0;
    border-color: var(--line);
    border-radius: var(--radius);
    font-size: var(--text-xs);
  }
</style>
