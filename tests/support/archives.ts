import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';

/** `files` has the content of each name. */
export function zipOf(files, options = {}) {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), name, options);
  zip.end();
  return buffer(zip.outputStream);
}

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/**
 * `sheets` has the rows of each name, in up to 26 columns, or the XML of those rows. A cell is text, a number, a
 * boolean, `{ inline }` for text that is not shared, or `{ date }` for a number in a date's style.
 */
export function workbookOf(sheets, { date1904 = '0', hidden = [], charts = [] } = {}) {
  const shared = new Map();
  function cellOf(value, address) {
    if (typeof value === 'string') {
      if (!shared.has(value)) shared.set(value, shared.size);
      return `<c r="${address}" t="s"><v>${shared.get(value)}</v></c>`;
    }
    if (typeof value === 'boolean') return `<c r="${address}" t="b"><v>${Number(value)}</v></c>`;
    if (value?.inline) return `<c r="${address}" t="inlineStr"><is><t>${escaped(value.inline)}</t></is></c>`;
    if (value?.date) return `<c r="${address}" s="1"><v>${value.date}</v></c>`;
    return typeof value === 'number'
      ? `<c r="${address}"><v>${value.toPrecision(17).replace(/\.0+$/, '')}</v></c>`
      : '';
  }
  const rowOf = (cells, index) =>
    `<row r="${index + 1}">${cells.map((value, column) => cellOf(value, `${String.fromCharCode(65 + column)}${index + 1}`)).join('')}</row>`;
  const names = Object.keys(sheets);
  const worksheets = Object.values(sheets).map((rows, index) => [
    `xl/worksheets/sheet${index}.xml`,
    `<worksheet ${MAIN}><sheetData>${typeof rows === 'string' ? rows : rows.map(rowOf).join('')}</sheetData></worksheet>`,
  ]);
  const relation = (id, type, target) =>
    `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;

  return zipOf({
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><workbookPr date1904="${date1904}"/><sheets>${names.map((name, index) => `<sheet name="${name}" sheetId="${index + 1}" state="${hidden.includes(name) ? 'hidden' : 'visible'}" r:id="s${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((name, index) => relation(`s${index}`, charts.includes(name) ? 'chartsheet' : 'worksheet', `worksheets/sheet${index}.xml`)).join('')}${relation('a', 'styles', 'styles.xml')}${relation('b', 'sharedStrings', 'sharedStrings.xml')}</Relationships>`,
    'xl/styles.xml': `<styleSheet ${MAIN}><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst ${MAIN}>${[...shared.keys()].map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`,
    ...Object.fromEntries(worksheets),
  });
}
