<!-- @component A moment, as the shop's own clock showed it. -->
<script lang="ts">
  import type { Instant } from '../../domain/shared/calendar.ts';
  import { useSettings } from '../bridge/settings-context.ts';
  import { formatInstant } from './dates.ts';

  const { at }: { at: Instant } = $props();
  const settings = useSettings();
</script>

<time datetime={at}>{formatInstant(at, settings().timeZone)}</time>
