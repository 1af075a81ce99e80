<!-- @component Stands in for a picture: the product's initial on a bag, parcel or label, chosen and coloured by its name. -->
<script lang="ts">
  const { name }: { name: string } = $props();

  const PALETTES = [
    ['#e6dcc6', '#b8562f', '#d9c9a8'],
    ['#d8e2d3', '#2f5d4d', '#bfd0ba'],
    ['#f0dccf', '#8f4634', '#e5c4b0'],
    ['#d7e0e4', '#37586e', '#bccdd5'],
    ['#efe3bf', '#8a6516', '#e3d09a'],
    ['#e3d9e0', '#664664', '#d1c0cd'],
  ] as const;
  /** A bag, a parcel and a label, each as its body and its string. */
  const SHAPES = [
    ['M31 40h38l3 40H28z', 'M41 40v-5a9 9 0 0 1 18 0v5'],
    ['M26 37h48v8h-3v35H29V45h-3z', 'M50 37c-18 0-11-16 0 0 11-16 18 0 0 0'],
    ['M32 80V43l11-10h14l11 10v37z', 'M50 33c-9-12 6-20 10-12'],
  ] as const;

  const seed = $derived([...name].reduce((sum, letter) => (sum * 31 + (letter.codePointAt(0) ?? 0)) % 9973, 7));
  const [wall, frame, floor] = $derived(PALETTES[seed % PALETTES.length] ?? PALETTES[0]);
  const [body, string] = $derived(SHAPES[Math.floor(seed / PALETTES.length) % SHAPES.length] ?? SHAPES[0]);
  const initial = $derived(/[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase() ?? '·');
</script>

<svg viewBox="0 0 100 100" aria-hidden="true">
  <path d="M0 0h100v100H0z" fill={wall} />
  <path d="M0 76h100v24H0z" fill={floor} />
  <circle cx="50" cy="50" r="35" fill="#fff" opacity=".3" />
  <path d={string} fill="none" stroke={frame} stroke-width="2" stroke-linecap="round" />
  <path d={body} fill={frame} />
  <text x="50" y="68" fill="#fbf7ef" font-size="22" text-anchor="middle">{initial}</text>
</svg>

<style>
  svg {
    display: block;
    font-family: var(--font-display);
  }
</style>
