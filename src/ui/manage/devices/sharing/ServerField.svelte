<!-- @component The command that prepares a server, and the field for the line that it prints. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Field from '../../../components/Field.svelte';

  interface Props {
    /** The database's address, without an account. */
    address?: string;
    option?: string;
    value: string;
    /** Leads up to the command. */
    children: Snippet;
  }

  let { address = 'https://HOST/vitrine', option = '', value = $bindable(), children }: Props = $props();
  const asAdmin = $derived(address.replace('://', '://ADMIN:PASSWORD@'));
</script>

<p class="muted">{@render children()} On a computer, run this in the folder that has Vitrine:</p>
<!-- Anywhere else, npx would fetch some other package called "vitrine" and hand it the admin's password. -->
<code class="notice">npx --no-install vitrine couchdb {asAdmin} --origin {location.origin} {option}</code>
<Field label="The line that it printed" name="server" rows={2} autocapitalize="off" spellcheck="false" bind:value />

<style>
  code {
    display: block;
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
    user-select: all;
  }
</style>
