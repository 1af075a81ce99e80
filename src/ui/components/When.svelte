<!-- @component A moment, as the shop's own clock showed it. -->
<script lang="ts">
  import type { Instant } from '../../domain/shared/calendar.ts';
  import { useShop } from '../bridge/shop-context.ts';
  import { formatInstant } from './dates.ts';

  const { at }: { at: Instant } = $props();
  const shop = useShop();
</script>

<time datetime={at}>{formatInstant(at, shop.settings.timeZone)}</time>
