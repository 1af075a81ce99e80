<!-- @component The object diagram of a live object, with its latest change marked. -->
<script lang="ts">
  import { GraphReader } from '../../diagrams/objects/graph-reader.ts';
  import type { ObjectGraph } from '../../diagrams/objects/object-graph.ts';
  import ObjectDiagram from '../../diagrams/objects/ObjectDiagram.svelte';
  import { recorder } from '../recorder.ts';
  import { MOST_OBJECTS } from '../recording/call-writer.ts';
  import { Secrets } from '../recording/secrets.ts';
  import { ShopInspector } from '../recording/shop-inspector.ts';

  /** `watch` is read for its effect: it makes the diagram read the object again after each change. */
  const { object, variable, watch }: { object: object; variable: string; watch: () => unknown } = $props();

  const reader = new GraphReader(new ShopInspector(new Secrets()));
  let latest: ObjectGraph | undefined;

  const { graph, earlier } = $derived.by(() => {
    watch();
    const earlier = latest;
    const scope = { id: 'page', title: 'The page', variables: [{ name: variable, value: object }] };
    latest = recorder.ignore(() => reader.read([scope], MOST_OBJECTS));
    return { graph: latest, earlier };
  });
</script>

<ObjectDiagram {graph} {earlier} atFirst={6} />
