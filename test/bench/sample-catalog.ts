import { seeded } from './random.ts';

const list = (text) => text.split(' ');

const GOODS = {
  Electronics: list(
    'headphones speaker charger keyboard monitor camera cable turntable router microphone tablet radio',
  ),
  Clothing: list('jacket sweater trousers scarf cardigan raincoat blouse socks beanie overalls béret piqué'),
  Books: list('atlas cookbook notebook almanac journal anthology sketchbook planner memoir dictionary résumé primer'),
  Kitchen: list('teapot skillet grinder colander cafetière ramekin whisk tumbler platter kettle crêpière carafe'),
  Garden: list('planter trowel lantern hammock sprinkler trellis secateurs birdhouse parasol wheelbarrow jardinière'),
  Sports: list('racket helmet dumbbell backpack goggles paddle skateboard compass bottle harness épée stopwatch'),
  Furniture: list('armchair bookcase stool wardrobe bench mirror cabinet ottoman étagère sideboard canapé dresser'),
  Beauty: list('cleanser shampoo lotion perfume razor serum crème balm toner comb soap conditioner'),
  Toys: list('puzzle marbles kite puppet blocks tricycle dominoes robot piñata xylophone yoyo crayons'),
  Stationery: list('pencil stapler envelope binder marker easel calendar eraser appliqué ruler ribbon folder'),
};
const STYLES = list(
  'classic compact vintage rugged slim folding wireless handmade everyday deluxe portable rustic modern nordic ' +
    'coastal alpine heritage studio travel junior quilted ribbed speckled brushed polished woven café décor naïve',
);
const MATERIALS = list(
  'oak walnut linen cotton merino ceramic copper steel bamboo leather canvas glass marble denim cork enamel rattan suède',
);
const COLOURS = list('Black White Moss Navy Ochre Rust Slate Ivory Écru Teal Plum Coral');
const SIZES = list('S M L XL');
const FILLER = list(
  'the and with for a of in to from made your that is easy every day use care finish lasting designed light strong ' +
    'soft clean keeps fits holds home gift small large warm dry quick simple natural recycled tested guarantee years',
);
const SYLLABLES = list(
  'al an ar bel bor cal car dal del dor el en fal fen gar hal hol in jor kel kin lan lin lor mar mel mon nor ol or ' +
    'pel quin ral ren ros sal sel sol tan tor ul val ven vik wen wil yar zel',
);

const capital = (word) => word[0].toUpperCase() + word.slice(1);

/**
 * A seeded catalogue of `size` items: 10 categories, up to 1,500 makers and 20,000 rarer words, accents, descriptions
 * of 15 to 40 words, barcodes, and about two items in five as variants.
 */
export function sampleCatalog(size) {
  const random = seeded(size);
  const coined = (count, syllables) =>
    Array.from({ length: count }, () => Array.from({ length: syllables }, () => random.pick(SYLLABLES)).join(''));
  const makers = coined(Math.min(1500, Math.ceil(size / 8)), 2);
  const rareWords = coined(Math.min(20_000, size), 3);
  const prose = () => (random.chance(0.75) ? random.favour(FILLER) : random.favour(rareWords));

  const products = [];
  while (products.length < size) {
    const category = random.pick(Object.keys(GOODS));
    const words = [random.pick(makers), random.pick(STYLES), random.pick(MATERIALS), random.pick(GOODS[category])];
    const title = words.map(capital).join(' ');
    const shared = {
      type: 'physical',
      category,
      price: `${3 + random.below(240)}.${random.pick(['00', '50', '95', '99'])}`,
      description: `${capital(Array.from({ length: 15 + random.below(26) }, prose).join(' '))}.`,
      weightKg: String((1 + random.below(40)) / 10),
      stockPolicy: 'tracked',
    };
    const colour = random.pick(COLOURS);
    const group = `page-${products.length}`;
    const variants = random.chance(0.18)
      ? SIZES.slice(0, 2 + random.below(3)).map((Size) => ({
          name: `${title}, ${colour} ${Size}`,
          group,
          groupName: title,
          options: { Colour: colour, Size },
        }))
      : [{ name: title }];
    for (const variant of variants.slice(0, size - products.length)) {
      const number = products.length + 1;
      const sku = `${category.slice(0, 4).toUpperCase()}-${String(number).padStart(6, '0')}`;
      products.push({ ...shared, ...variant, sku, barcode: String(2_000_000_000_000 + number * 7_919_113) });
    }
  }
  return products;
}

const withoutAccents = (text) => text.normalize('NFD').replace(/\p{M}/gu, '');

/** `count` queries of each kind, drawn from the catalogue. `meant` is what a mistyped one should have been. */
export function sampleQueries(products, count, seed = 1) {
  const random = seeded(seed);
  const nameOf = (product) => (product.groupName ?? product.name).toLowerCase().split(' ');
  const words = () => nameOf(random.pick(products)).map(withoutAccents);
  const accented = products.flatMap((product) => nameOf(product).filter((word) => word !== withoutAccents(word)));
  const kinds = {
    prefix: () => ({ text: words()[random.pick([0, 3])].slice(0, 4) }),
    'several words': () => ({
      text: words()
        .slice(1 + random.below(2))
        .join(' '),
    }),
    'accents ignored': () => ({ text: withoutAccents(random.pick(accented)) }),
    'one typo': () => {
      let meant = '';
      while (meant.length < 7) meant = words()[3];
      const at = 2 + random.below(meant.length - 3);
      return { text: `${meant.slice(0, at)}${meant[at] === 'x' ? 'z' : 'x'}${meant.slice(at + 1)}`, meant };
    },
    SKU: () => ({ text: random.pick(products).sku }),
    barcode: () => ({ text: random.pick(products).barcode }),
  };
  return Object.entries(kinds).flatMap(([kind, make]) => Array.from({ length: count }, () => ({ kind, ...make() })));
}
