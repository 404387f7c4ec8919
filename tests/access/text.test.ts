import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { download } from '@/app/_lib/respond';
import { writeAcknowledgement } from '@/lib/formats/entsoe/write-acknowledgement';
import { text, writeWorkbook } from '@/lib/formats/statement/xlsx-cells';
import { readWorkbook } from '../formats/statement/read-workbook';

const sources = ['app', 'components', 'lib']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path}`))
  .filter((path) => /\.tsx?$/.test(path) && !path.includes('/generated/'))
  .map((path) => ({ path, code: readFileSync(path, 'utf8') }));

test.each([
  [/dangerouslySetInnerHTML|\.(inner|outer)HTML\b|insertAdjacentHTML|\bt\.markup\(|srcDoc/, []],
  [/<\?xml version/, ['lib/formats/xml/write-xml.ts']],
  [/Papa\.unparse/, ['lib/formats/tables/write-csv.ts']],
  [/new PDFDocument/, ['lib/formats/pdf/write-pdf.ts']],
  [/\.sendMail\(/, ['lib/platform/mail.ts']],
  [/content-disposition/i, ['app/_lib/respond.ts']],
])('%s stands only in %j', (pattern, paths) => {
  expect(sources.filter(({ code }) => pattern.test(code)).map(({ path }) => path)).toEqual(paths);
});

test.each([
  ['Nxjerrje ë.csv', 'Nxjerrje__.csv', 'Nxjerrje ë.csv'],
  ['a"; filename="b.html', 'a___filename__b.html', 'a"; filename="b.html'],
  ['a\r\nSet-Cookie: b', 'a__Set-Cookie__b', 'a__Set-Cookie: b'],
  ['../..\\<b>.pdf', '.._..__b_.pdf', '.._.._<b>.pdf'],
  ['a\u202efdp.exe', 'a_fdp.exe', 'a_fdp.exe'],
  ['half\ud83d', 'half_', 'half_'],
])('a file named %j is an attachment with one name, and no type that runs', (name, plain, whole) => {
  const { headers } = download({ name, bytes: new Uint8Array() });
  const parts = /^attachment; filename="([^"]*)"; filename\*=UTF-8''([\w.%~!-]*)$/.exec(
    headers.get('content-disposition'),
  );
  expect([parts[1], decodeURIComponent(parts[2])]).toEqual([plain, whole]);
  expect(headers.get('content-type')).toBe('application/octet-stream');
});

test('an acknowledgement quotes a file’s name and content as text', () => {
  const sent = '</text><b>"&\u0000';
  const reasons = [{ code: 'A94', text: sent, seriesId: sent }];
  const heading = { id: '1', createdAt: 0, sender: 'A', receiver: sent, accepted: false };
  const xml = Buffer.from(
    writeAcknowledgement({ ...heading, received: { id: sent, title: sent }, reasons }),
  ).toString();
  expect(xml).toContain('&lt;/text&gt;&lt;b&gt;&quot;&amp;');
  expect(xml).not.toMatch(/<b>|\0/);
});

test('a workbook with a character that XML cannot hold still opens', async () => {
  const bytes = await writeWorkbook([{ sheet: 'S', data: [[text('=a\u0001\uffff<b>')]] }]);
  expect(readWorkbook(bytes).S).toEqual([[{ value: expect.stringMatching(/^=a.{0,2}<b>$/) }]]);
});
