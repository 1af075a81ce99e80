<!-- @component Which channels are on, and which events each is told of. A change is saved at once. -->
<script lang="ts">
  import { type ShopEvent, STANDARD_CHANNELS } from '../../../domain/notifications/routing.ts';
  import type { SettingsChanges } from '../../../domain/settings/revise-settings.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import Card from '../shared/Card.svelte';
  import { channelLabel } from '../shared/channel-label.ts';
  import { withMember } from '../shared/with-member.ts';
  import PushPermission from './PushPermission.svelte';

  const HINTS: Record<string, string> = {
    email: 'Simulated. It lands in the outbox.',
    sms: 'Simulated, and cut to 160 characters.',
    push: 'A real notification, on this device.',
    'in-app': 'Your inbox, and each customer’s.',
  };
  const EVENTS: readonly [ShopEvent, string][] = [
    ['order-placed', 'Order placed'],
    ['order-shipped', 'Order shipped'],
    ['payment-failed', 'Payment failed'],
    ['refund', 'Refund'],
    ['renewal', 'Renewal'],
    ['trial-ending', 'Trial ending'],
    ['low-stock', 'Low stock'],
  ];

  const shop = useShop();
  const settings = useSettings();
  const notices = useNotices();
  /** A tick shows at once, so that a quick second tap builds on the first. A refusal puts it back. */
  let shown = $derived(settings());

  async function save(changes: Pick<SettingsChanges, 'mutedChannels' | 'routing'>) {
    shown = { ...shown, ...changes, routing: { ...shown.routing, ...changes.routing } };
    if (!(await notices.attempt(() => shop.updateSettings(changes), 'Saved.'))) shown = settings();
  }
</script>

<div class="columns">
  <Card title="Channels">
    <div>
      {#each STANDARD_CHANNELS as name (name)}
        <Checkbox
          label={channelLabel(name)}
          hint={HINTS[name]}
          role="switch"
          bind:checked={
            () => !shown.mutedChannels.includes(name),
            (isOn) => save({ mutedChannels: withMember(shown.mutedChannels, name, !isOn) })
          }
        />
      {/each}
    </div>
    <PushPermission />
  </Card>

  <Card title="What goes where">
    <table>
      <thead>
        <tr>
          <th scope="col">Event</th>
          {#each STANDARD_CHANNELS as name (name)}<th scope="col" class="channel">{channelLabel(name)}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each EVENTS as [event, label] (event)}
          <tr>
            <th scope="row">{label}</th>
            {#each STANDARD_CHANNELS as name (name)}
              <td class="channel">
                <label class="choice">
                  <input
                    type="checkbox"
                    aria-label="{label} by {channelLabel(name)}"
                    disabled={shown.mutedChannels.includes(name)}
                    bind:checked={
                      () => shown.routing[event].includes(name),
                      (isOn) => save({ routing: { [event]: withMember(shown.routing[event], name, isOn) } })
                    }
                  />
                </label>
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </Card>
</div>

<style>
  .columns {
    --column: 22rem;
  }

  th {
    padding: var(--space-2) 0;
    font-size: var(--text-sm);
  }

  .channel {
    width: 3.125rem;
    padding: 0;
    text-align: center;
  }

  label {
    justify-content: center;
  }
</style>
