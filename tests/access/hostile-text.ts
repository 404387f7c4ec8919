import { readdirSync, readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { SaxesParser } from 'saxes';
import { extractText } from 'unpdf';
import { expect } from 'vitest';
import { REPORTS } from '@/app/_insight/reports';
import { writeSeries } from '@/lib/formats/publication/write-series';
import { reportCsv, reportWorkbook } from '@/lib/formats/report/write-report';
import { language } from '@/lib/platform/i18n/translator';
import { DOWNLOADS, NOT_WRITTEN, QUOTING } from './downloads';
import { findObjects } from './objects';
import { rolledBack } from './rolled-back';
import { useCases } from './use-cases';

const MARK = 'zq9';
const HOSTILE = `=${MARK}(1),"</t><${MARK}>&amp;');=${MARK}\n=${MARK}\\`;
const FREE_TEXT =
  '^(name|address|note|reason|reasons|text|cause|decision|description|contact|issuer|source|place|position|recording|fileName|\\w+Name)$';
/** Their `name` or `source` is a key. */
const KEYED = ['Parameter', 'Invoice', 'Upload', 'OrderStep'];

/** Puts the text before every name and comment, and before the companies' names in all that was stored as JSON. */
async function spoil(sql) {
  await sql.query('SET LOCAL session_replication_role = replica');
  const { rows } = await sql.query(
    `SELECT table_name AS "table", column_name AS "column", data_type AS type FROM information_schema.columns
     WHERE table_schema = 'public' AND table_name ~ '^[A-Z]'
       AND (data_type = 'text' AND column_name ~ $1 AND table_name <> ALL($2) OR column_name IN ('sides', 'register', 'terms', 'statement', 'inputs') AND data_type LIKE 'json%')`,
    [FREE_TEXT, KEYED],
  );
  const inJson = (column) => `regexp_replace("${column}"::text, '"([^"]*\\(demo\\))"', '"' || $1 || '\\1"', 'g')`;
  const replacement = [JSON.stringify(HOSTILE).slice(1, -1).replaceAll('\\', '\\\\')];
  for (const { table, column, type } of rows) {
    const [value, values] =
      type === 'text' ? [`$1 || "${column}"`, [HOSTILE]] : [`${inJson(column)}::${type}`, replacement];
    await sql.query(`UPDATE "${table}" SET "${column}" = ${value}`, values);
  }
  for (const [table, column] of [
    ['ExchangeRun', 'summary'],
    ['FrceReport', 'figures'],
  ]) {
    const names = `regexp_replace(${column}::text, '"name":"', '"name":"' || $1, 'g')`;
    await sql.query(`UPDATE "${table}" SET ${column} = ${names}::json`, replacement);
  }
  const content = inJson('content');
  const hash = `encode(sha256(convert_to(${content}, 'UTF8')), 'hex')`;
  await sql.query(`UPDATE "Registration" SET content = ${content}, "contentHash" = ${hash}`, replacement);
}

/** The texts of a well-formed document. The mark must be in no element's name, and in no formula. */
function xmlTexts(bytes) {
  if (!Buffer.from(bytes).includes(MARK)) return [];
  const [parser, texts, open] = [new SaxesParser(), [], []];
  parser.on('opentag', ({ name }) => void open.push(name));
  parser.on('closetag', () => void (open.pop().includes(MARK) && expect.fail('The text became an element')));
  parser.on('text', (text) => {
    if (!text.includes(MARK)) return;
    expect(open.at(-1)).not.toBe('f');
    texts.push(text);
  });
  parser.write(strFromU8(bytes)).close();
  return texts;
}

function csvTexts(bytes) {
  if (!Buffer.from(bytes).includes(MARK)) return [];
  const cellsBy = (delimiter) => Papa.parse(strFromU8(bytes), { delimiter, skipEmptyLines: true }).data;
  const rows = cellsBy(',');
  expect(new Set(rows.map(({ length }) => length)).size).toBe(1);
  // As a spreadsheet reads it with commas, and where lists are parted by semicolons.
  const cells = [...rows, ...cellsBy(';')].flat().filter((cell) => cell.includes(MARK));
  expect(cells.filter((cell) => cell.startsWith('='))).toEqual([]);
  return rows.flat().map((cell) => cell.replaceAll("'=", '='));
}

async function textsOf({ format, bytes }) {
  if (format === 'csv') return csvTexts(bytes);
  if (format === 'xml') return xmlTexts(bytes);
  if (format === 'pdf') return [(await extractText(new Uint8Array(bytes), { mergePages: true })).text];
  const parts = Object.entries(unzipSync(bytes));
  expect(parts.map(([name]) => name).filter((name) => name.includes(MARK))).toEqual([]);
  return parts.flatMap(([name, part]) =>
    name.endsWith('.xml') ? xmlTexts(part) : name.endsWith('.csv') ? csvTexts(part) : [],
  );
}

/** Whether the file quotes the text. If so it must be whole, and only where a line breaks may differ. */
async function quotes(label, file) {
  const squeezed = (text) => text.replace(/\s/g, '');
  const text = squeezed((await textsOf(file)).join(''));
  if (text.includes(MARK)) expect.soft(text.includes(squeezed(HOSTILE)), label).toBe(true);
  return text.includes(MARK);
}

const CALLS_A_WRITER = /(?:download\(\s*await |\bfiles?\(\s*'[^']*',\s*|await (?=download))(\w+)/g;

const downloadsInRoutes = () =>
  readdirSync('app', { recursive: true, encoding: 'utf8' })
    .filter((file) => /route\.ts$|_routes\/.*\.ts$/.test(file))
    .flatMap((file) => [...readFileSync(`app/${file}`, 'utf8').matchAll(CALLS_A_WRITER)])
    .map(([, name]) => name);

/** Writes every file that the portal can, from a demo in which every name and comment is hostile. */
export async function expectTextStaysText(portal) {
  const quoting = [];
  await rolledBack(portal, async ({ sql, as }) => {
    const { objects, users } = await findObjects(sql);
    await spoil(sql);
    const admin = await as(users.find(({ role }) => role === 'operator_admin'));
    const named = Object.fromEntries(useCases);
    const downloads = DOWNLOADS(objects);
    const known = [...downloads.map(([name]) => name), ...NOT_WRITTEN];
    expect.soft([...new Set(downloadsInRoutes())].filter((name) => !known.includes(name))).toEqual([]);

    const files = [];
    for (const [name, forms, { owner, ...input }] of downloads) {
      const caller = named[name].permission === 'party.read' ? await as(owner) : admin;
      for (const form of forms.split(' ')) {
        const file = await named[name](caller, { locale: 'sq', document: form, format: form, ...input }).catch(
          (error) => {
            expect.soft(error.message, `${name} ${form}`).toBeUndefined();
          },
        );
        if (file) files.push([`${name} ${form}`, name === 'getSeries' ? await writeSeries(form, file) : file]);
      }
    }
    const readers = { insight: await as(objects.party.owner), 'what-if': await as({ id: objects.whatIf.author }) };
    const words = language('sq');
    for (const [name, tablesOf] of Object.entries(REPORTS)) {
      const tables = await tablesOf(readers[name] ?? admin, objects.whatIf, words);
      files.push([`${name} xlsx`, { format: 'xlsx', bytes: await reportWorkbook(tables, words) }]);
      for (const table of tables) files.push([`${name} csv`, { format: 'csv', bytes: reportCsv(table, words) }]);
    }
    for (const [label, file] of files) if (await quotes(label, file)) quoting.push(label);
  });
  expect(QUOTING.filter((label) => !quoting.includes(label))).toEqual([]);
}
