import { strToU8, zipSync } from 'fflate';
import { expect } from 'vitest';
import { scaledText } from '@/lib/engine/quantities/decimal';
import { MISSING, SERIES_KINDS } from '@/lib/engine/series/series';
import { periodStarts, utcText } from '@/lib/engine/time/market-time';
import { readPrices } from '@/lib/formats/prices/read-prices';
import { describeNote, describeProblem } from '@/lib/formats/problems';
import { readSeries } from '@/lib/formats/series/read-series';
import { language } from '@/lib/platform/i18n/translator';

export const file = (content) => ({
  name: 'sample',
  bytes:
    typeof content === 'string' ? strToU8(content) : Array.isArray(content) ? strToU8(content.join('\n')) : content,
});

/** Also proves that each finding has its words in both languages. */
export function described(read) {
  const inLanguage = (locale) => {
    read.notes.forEach((note) => describeNote(note, language(locale).t));
    return read.problems.map((problem) => describeProblem(problem, language(locale).t));
  };
  inLanguage('sq');
  return inLanguage('en');
}

export const noteCodes = (read) => read.notes.map(({ code }) => code);

export async function prices(content, mapping?) {
  const read = await readPrices(file(content), mapping);
  expect(described(read)).toEqual([]);
  return read.points.map(({ start, minutes, cents }) => `${utcText(start)} ${minutes} ${scaledText(cents, 2)}`);
}

export const priceValues = async (content, mapping?) =>
  (await prices(content, mapping)).map((text) => text.split(' ')[2]);

export async function series(kind, content, mapping?) {
  const read = await readSeries(kind, file(content), mapping);
  expect(described(read)).toEqual([]);
  return read.days.flatMap(({ subject, counterparty, day, minutes, channels }) =>
    periodStarts(day, minutes).flatMap((start, index) => {
      const values = channels.map((channel, at) =>
        channel[index] === MISSING ? '-' : scaledText(channel[index], SERIES_KINDS[kind].channels[at].places),
      );
      return values[0] === '-'
        ? []
        : [subject, counterparty, utcText(start), minutes, ...values].filter(Boolean).join(' ');
    }),
  );
}

export async function problemsOf(kind, content, mapping?) {
  const read = await readSeries(kind, file(content), mapping);
  const texts = described(read);
  return read.problems.map((problem, index) => ({ ...problem, text: texts[index] }));
}

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const LINKS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** A cell is text, a number, `{ serial }` for one formatted as a date, or `{ attributes, xml }`. */
export function workbook(sheets, { from1904 = '', prefix = '', addresses = true, firstRow = 1 } = {}) {
  const cell = (value, address) => {
    const at = addresses ? ` r="${address}"` : '';
    if (typeof value === 'string') return `<c${at} t="inlineStr"><is><t>${value}</t></is></c>`;
    if (typeof value === 'number') return `<c${at}><v>${value}</v></c>`;
    return value.xml
      ? `<c${at} ${value.attributes ?? ''}>${value.xml}</c>`
      : `<c${at} s="1"><v>${value.serial}</v></c>`;
  };
  const row = (cells, index) =>
    `<row r="${index + firstRow}">${cells.map((value, at) => cell(value, `${'ABCDEFGHIJKL'[at]}${index + firstRow}`)).join('')}</row>`;
  const part = (root, inner) => {
    const xml = `<${root} xmlns${prefix && `:${prefix}`}="${MAIN}" xmlns:r="${LINKS}">${inner}</${root}>`;
    return strToU8(prefix ? xml.replace(/<(\/?)/g, `<$1${prefix}:`) : xml);
  };
  const names = Object.keys(sheets);
  const links = names.map(
    (_, at) => `<Relationship Id="s${at}" Type="${LINKS}/worksheet" Target="worksheets/${at}.xml"/>`,
  );
  const listing = names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"/>`).join('');
  return zipSync(
    {
      'xl/workbook.xml': part('workbook', `<workbookPr date1904="${from1904 || 0}"/><sheets>${listing}</sheets>`),
      'xl/_rels/workbook.xml.rels': strToU8(
        `<Relationships>${links.join('')}<Relationship Id="st" Type="${LINKS}/styles" Target="styles.xml"/></Relationships>`,
      ),
      'xl/styles.xml': part('styleSheet', '<cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs>'),
      ...Object.fromEntries(
        names.map((name, at) => [
          `xl/worksheets/${at}.xml`,
          part('worksheet', `<sheetData>${sheets[name].map(row).join('')}</sheetData>`),
        ]),
      ),
    },
    { level: 0, mtime: new Date(2026, 0, 1) },
  );
}

export const period = (start, end, resolution, points) =>
  `<Period><timeInterval><start>2026-01-14T${start}Z</start><end>2026-01-14T${end}Z</end></timeInterval>
<resolution>${resolution}</resolution>
${Object.entries(points)
  .map(([position, price]) => `<Point><position>${position}</position><price.amount>${price}</price.amount></Point>`)
  .join('\n')}</Period>`;

export const timeSeries = (
  periods,
  { curve = 'A03', contract = 'A01', currency = 'EUR', sequence = 0, area = '10YHU-MAVIR----U' } = {},
) =>
  `<TimeSeries><in_Domain.mRID>${area}</in_Domain.mRID>
<contract_MarketAgreement.type>${contract}</contract_MarketAgreement.type>
<currency_Unit.name>${currency}</currency_Unit.name><price_Measure_Unit.name>MWH</price_Measure_Unit.name>
${sequence ? `<classificationSequence_AttributeInstanceComponent.position>${sequence}</classificationSequence_AttributeInstanceComponent.position>` : ''}
<curveType>${curve}</curveType>${periods}</TimeSeries>`;

export const priceDocument = (...parts) =>
  `<Publication_MarketDocument xmlns="urn:iec62325.351:tc57wg16:451-3:publicationdocument:7:3"><type>A44</type>${parts.join('\n')}</Publication_MarketDocument>`;
