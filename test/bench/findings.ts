/** One line of the table. Without a `limit` it is there for information. */
export const ratioOf = (work, ours, beside, theirs, limit) => ({
  work,
  beside,
  ours: milliseconds(ours),
  theirs: milliseconds(theirs),
  result: `${(ours / theirs).toPrecision(2)}×`,
  ...(limit && { target: `≤ ${limit}×`, isMet: ours / theirs <= limit }),
});

export const atMost = (work, value, unit, limit) => ({
  work,
  ours: `${Number(value.toFixed(1))} ${unit}`,
  ...(limit !== undefined && { target: `≤ ${limit} ${unit}`, isMet: value <= limit }),
});

export const milliseconds = (ms) => `${Number(ms.toPrecision(3)).toLocaleString('en')} ms`;

/** In Markdown, so that it reads in a terminal and can be pasted into the docs. */
export function tableOf(findings) {
  const verdict = (isMet) => (isMet === undefined ? '' : isMet ? 'met' : '**missed**');
  const rows = [
    ['Work', 'Vitrine', 'Beside', 'Its time', 'Result', 'Target', ''],
    ...findings.map((one) => [one.work, one.ours, one.beside, one.theirs, one.result, one.target, verdict(one.isMet)]),
  ];
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column]?.length ?? 0)));
  const line = (cells) => `| ${cells.map((cell = '', column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}
