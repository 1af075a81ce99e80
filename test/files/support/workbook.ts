import { strToU8, zipSync } from 'fflate';

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/**
 * Builds an .xlsx file from `{ sheetName: rows }`. A cell is text, a number, a boolean,
 * `{ value, format }` for a formatted number, or `{ xml }` for a cell written out in full.
 */
export function workbook(sheets, { hidden = [], edit = (files) => files } = {}) {
  const [strings, formats] = [[], []];
  const cell = (content, reference) => {
    if (content === '') return '';
    if (typeof content === 'string') return `<c r="${reference}" t="s"><v>${strings.push(content) - 1}</v></c>`;
    if (typeof content === 'boolean') return `<c r="${reference}" t="b"><v>${Number(content)}</v></c>`;
    if (typeof content === 'number') return `<c r="${reference}"><v>${content}</v></c>`;
    return content.xml ?? `<c r="${reference}" s="${formats.push(content.format)}"><v>${content.value}</v></c>`;
  };
  const row = (cells, at) =>
    `<row r="${at + 1}">${cells.map((content, column) => cell(content, String.fromCharCode(65 + column) + (at + 1))).join('')}</row>`;
  const names = Object.keys(sheets);
  const each = (list, xml) => list.map(xml).join('');
  const files = {
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/sheet${at}.xml`,
        `<worksheet><sheetData>${each(sheets[name], row)}</sheetData></worksheet>`,
      ]),
    ),
    'xl/workbook.xml': `<workbook><sheets>${each(names, (name, at) => `<sheet name="${name}" state="${hidden.includes(name) ? 'hidden' : 'visible'}" r:id="r${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(names, (_, at) => `<Relationship Id="r${at}" Target="worksheets/sheet${at}.xml"/>`)}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${each(strings, (text) => `<si><t>${escaped(text)}</t></si>`)}</sst>`,
    'xl/styles.xml':
      `<styleSheet><numFmts>${each(formats, (code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>`)}</numFmts>` +
      `<cellXfs><xf numFmtId="0"/>${each(formats, (_, at) => `<xf numFmtId="${164 + at}"/>`)}</cellXfs></styleSheet>`,
  };
  const entries = Object.entries(edit(files)).map(([path, xml]) => [path, strToU8(xml)]);
  return zipSync(Object.fromEntries(entries), { mtime: '2026-01-01T12:00:00' });
}
