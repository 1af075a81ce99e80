<!-- @component Stands in for a picture: the product's initial in a shop window, coloured and patterned by its name. -->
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
  const WINDOWS = ['M31 78V44a19 19 0 0 1 38 0v34z', 'M50 30a24 24 0 1 0 .1 0z', 'M29 78V43l21-17 21 17v35z'];

  const seed = $derived([...name].reduce((sum, letter) => (sum * 31 + (letter.codePointAt(0) ?? 0)) % 9973, 7));
  const [wall, frame, floor] = $derived(PALETTES[seed % PALETTES.length] ?? PALETTES[0]);
  const initial = $derived(/[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase() ?? '·');
</script>

<svg viewBox="0 0 100 100" aria-hidden="true">
  <path d="M0 0h100v100H0z" fill={wall} />
  <path d="M0 78h100v22H0z" fill={floor} />
  <circle cx={seed % 2 ? 72 : 28} cy="34" r="13" fill={floor} />
  <path d={WINDOWS[Math.floor(seed / PALETTES.length) % WINDOWS.length]} fill={frame} />
  <text x="50" y="63.5" fill="#fbf7ef" font-size="26" text-anchor="middle">{initial}</text>
</svg>

<style>
  svg {
    display: block;
    font-family: var(--font-display);
  }
</style>
