<!-- @component A moment, as the shop's own clock showed it. -->
<script lang="ts">
  import { type Day, formatDay, formatInstant, type Instant } from '../../domain/shared/calendar.ts';
  import { Moment } from '../../domain/shared/moment.ts';
  import { useSettings } from '../bridge/settings-context.ts';

  /** `day` is the day on record. Where a change of time zone has moved the moment off it, only that day is shown. */
  const { at, day }: { at: Instant; day?: Day } = $props();
  const settings = useSettings();
  const text = $derived.by(() => {
    const { timeZone } = settings();
    return day && new Moment(new Date(at), timeZone, String).day !== day ? formatDay(day) : formatInstant(at, timeZone);
  });
</script>

<time datetime={at}>{text}</time>
