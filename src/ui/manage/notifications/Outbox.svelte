<script lang="ts">
  import { SENT_BOX } from '../../../app/ports/repositories.ts';
  import Icon from '../../components/Icon.svelte';
  import { channelLabel } from '../shared/channel-label.ts';
  import { mailLink, smsLink } from '../shared/contact-links.ts';
  import Mailbox from './Mailbox.svelte';
  import MessageRow from './MessageRow.svelte';
</script>

<p class="notice info">
  Email and SMS are simulated: nothing here has left this device. To send one for real, pass it to your own app.
</p>
<Mailbox box={SENT_BOX} emptyText="Emails and texts about orders land here.">
  {#snippet row(message)}
    <MessageRow {message} badge={{ label: channelLabel(message.channel) }}>
      {#if message.channel === 'sms'}
        <a class="button small" href={smsLink(message.to ?? '', message.body)}>
          <Icon name="message" size={16} /> Open in messages
        </a>
      {:else}
        <a class="button small" href={mailLink(message.to ?? '', message)}>
          <Icon name="mail" size={16} /> Open in mail
        </a>
      {/if}
    </MessageRow>
  {/snippet}
</Mailbox>
