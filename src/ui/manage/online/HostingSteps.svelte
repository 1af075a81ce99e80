<script lang="ts">
  import Card from '../shared/Card.svelte';
</script>

<Card
  title="Put it online"
  text="A host is a service that shows your files to the world. Several are free for a small site."
>
  <ol>
    <li>
      <strong>Choose an address.</strong> Make an account at a host for static sites, such as Netlify or Cloudflare
      Pages. You pick a name there, and get an address like <i>your-name.netlify.app</i>. Type it under Web address.
    </li>
    <li><strong>Press Publish.</strong> Your whole site is saved to this device as one zip file.</li>
    <li>
      <strong>Upload that file</strong> on the host’s page for uploading a site by hand. If it asks for a folder, unzip the
      file first. Then open your address: your shop is there.
    </li>
  </ol>
  <p class="muted small">
    To change the site, publish and upload again. Do that too if the host gives you another address than you typed.
  </p>
</Card>

<style>
  i {
    white-space: nowrap;
  }

  ol {
    display: grid;
    gap: var(--space-3);
    margin: 0;
    padding-left: 1.25rem;
    font-size: var(--text-md);
  }

  li::marker {
    font-weight: var(--weight-medium);
  }
</style>
