import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GraphReader } from '../../../src/learn/diagrams/objects/graph-reader.ts';
import { layOutObjects } from '../../../src/learn/diagrams/objects/object-layout.ts';
import { Secrets } from '../../../src/learn/xray/recording/secrets.ts';
import { ShopInspector } from '../../../src/learn/xray/recording/shop-inspector.ts';

const findOutline = () => undefined;
const reader = new GraphReader(new ShopInspector(new Secrets()));
const read = (variables) =>
  reader.read(
    [{ id: 'top', title: 'Top', variables: Object.entries(variables).map(([name, value]) => ({ name, value })) }],
    100,
  );

test('an aliased object is shared, and only what changed is marked', () => {
  const wallet = Object.freeze({ entries: [1], note: 'x' });
  const earlier = read({ mine: wallet, yours: wallet });
  wallet.entries.push(2);
  const { boxes, references } = layOutObjects(
    read({ mine: wallet, yours: wallet }),
    { most: 9, earlier, findOutline },
    900,
  );

  expect(boxes.map(({ tags }) => tags)).toEqual(['', 'frozen shared', '']);
  expect(references.map(({ to }) => to)).toEqual([boxes[1].box.id, boxes[1].box.id, boxes[2].box.id]);
  const named = (mark) => boxes.flatMap(({ lines }) => lines.filter((line) => line[mark]).map(({ name }) => name));
  expect(named('isChanged')).toEqual(['1']);
});

test('whatever refers to what, no boxes overlap, every reference is drawn, and a phone needs no sideways scrolling', () => {
  const links = fc.array(fc.tuple(fc.nat(7), fc.nat(7), fc.string({ maxLength: 60 })), { maxLength: 14 });
  const property = fc.property(links, fc.constantFrom(360, 900), (pairs, room) => {
    const objects = Array.from({ length: 8 }, () => ({}));
    pairs.forEach(([from, to, text], n) =>
      Object.assign(objects[from], { [`to${n}`]: objects[to], [`a${text}`]: text }),
    );
    const graph = read({ first: objects[0], second: objects[1] });
    const { boxes, references, width } = layOutObjects(graph, { most: 99, findOutline }, room);

    const overlap = (a, b) =>
      a !== b && a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    expect(boxes.filter((a) => boxes.some((b) => overlap(a, b)))).toEqual([]);
    expect(references).toHaveLength(
      [...graph.scopes, ...graph.objects].flatMap(({ slots }) => slots).filter(({ target }) => target).length,
    );
    if (room === 360) expect(width).toBeLessThanOrEqual(360);
  });
  fc.assert(property, { seed: 16 });
});
