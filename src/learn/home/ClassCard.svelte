<!-- @component The ways into a class, for a learner and for a teacher. -->
<script lang="ts">
  import Field from '../../ui/components/Field.svelte';
  import Form from '../../ui/components/Form.svelte';
  import { useRouter } from '../../ui/routing/router.svelte.ts';
  import { routeOfPasted } from '../course/links.ts';

  const router = useRouter();
  let link = $state('');
</script>

<section class="stack">
  <h2>In a class</h2>
  <Form action={() => router.go(routeOfPasted(link))}>
    <Field label="Paste a link from your teacher" name="link" autocapitalize="off" autocomplete="off" bind:value={link}>
      {#snippet after()}<button class="button">Open</button>{/snippet}
    </Field>
  </Form>
  <div class="row tight">
    <a class="button" href="#/learn/teach">Hand out lessons</a>
    <a class="button" href="#/learn/mark">Mark a class</a>
  </div>
</section>
