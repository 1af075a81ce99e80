<!-- @component Where a teacher picks lessons, and gets the link that hands them out. -->
<script lang="ts">
  import contents from 'virtual:course';
  import Checkbox from '../../ui/components/Checkbox.svelte';
  import Field from '../../ui/components/Field.svelte';
  import Form from '../../ui/components/Form.svelte';
  import Icon from '../../ui/components/Icon.svelte';
  import PageHeader from '../../ui/components/PageHeader.svelte';
  import LinkDialog from '../course/LinkDialog.svelte';
  import { partOf, PARTS } from '../course/lesson.ts';
  import { handoutAddress, LONGEST_TITLE } from './handout.ts';

  let title = $state('');
  const ticked = $state(Object.fromEntries(contents.lessons.map(({ id }) => [id, false])));
  const lessons = $derived(contents.lessons.map(({ id }) => id).filter((id) => ticked[id]));
  let link = $state<string>();
</script>

<div class="page stack">
  <PageHeader
    title="Hand out lessons"
    text="Tick the lessons and send the link to your class. Each learner hands in a file, and you mark them all at once."
    back={{ href: '#/learn', label: 'Lessons' }}
  >
    <a class="button" href="#/learn/mark"><Icon name="table" size={18} /> Mark a class</a>
  </PageHeader>
  <Form action={() => (link = handoutAddress({ title, lessons }))}>
    <div class="title">
      <Field
        label="Title"
        name="title"
        hint="Such as “Week 3: inheritance”."
        maxlength={LONGEST_TITLE}
        bind:value={title}
      />
    </div>
    <div class="columns">
      {#each PARTS as part (part)}
        {const members = contents.lessons.filter((lesson) => partOf(lesson) === part)}
        {const areAllTicked = $derived(members.every(({ id }) => ticked[id]))}
        <fieldset class="card" aria-label={part.title}>
          <div class="row between">
            <h2>{part.title}</h2>
            {#if members.length > 1}
              <button
                type="button"
                class="button quiet small"
                onclick={() => Object.assign(ticked, Object.fromEntries(members.map(({ id }) => [id, !areAllTicked])))}
              >
                {areAllTicked ? 'Untick all' : 'Tick all'}
              </button>
            {/if}
          </div>
          {#each members as lesson (lesson.id)}
            <Checkbox label="{lesson.label}. {lesson.title}" bind:checked={ticked[lesson.id]} />
          {/each}
        </fieldset>
      {/each}
    </div>
    {#snippet footer()}
      <div class="row">
        <button class="button primary"><Icon name="link" size={18} /> Make the link</button>
        <span class="muted">{lessons.length} ticked</span>
      </div>
    {/snippet}
  </Form>
</div>

{#if link}
  <LinkDialog
    title="Hand out this link"
    note="The lessons are listed inside the link, so nothing is stored anywhere. Learners open it, or paste it on the course’s home page."
    hash={link}
    onclose={() => (link = undefined)}
  />
{/if}

<style>
  .title {
    max-width: 30rem;
  }

  .columns {
    --column: 18rem;
  }
</style>
