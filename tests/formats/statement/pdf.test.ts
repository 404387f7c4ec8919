import { extractText, getDocumentProxy } from 'unpdf';
import { expect, test, vi } from 'vitest';
import { totalsInAll } from '@/lib/engine/imbalance/totals';
import { statementPdf } from '@/lib/formats/statement/pdf';
import { language } from '@/lib/platform/i18n/translator';
import { makeStatement, NAMES } from './make-statement';

const full = makeStatement();
/** A day's lines are enough for what does not depend on the appendix. */
const brief = (changes, data = full) => ({ ...data, lines: data.lines.slice(0, 24), ...changes });

const open = async (data, locale = 'en') =>
  getDocumentProxy(new Uint8Array(await statementPdf(data, language(locale))));
const oneLine = (text) => text.replace(/\s+/g, ' ');
const pagesOf = async (data, locale) => (await extractText(await open(data, locale))).text.map(oneLine);

test('the first page says who pays what, by when, and that it is no invoice', async () => {
  const [first] = await pagesOf(brief());
  const { format } = language('en');
  const [eur, all] = [full.totals, totalsInAll(full.totals, '97.43')];
  const both = (part) => [eur, all].map((totals) => format.number(totals[part].replace('-', ''), 2)).join(' ');
  expect(eur.net).toMatch(/^-/);
  for (const text of [
    'Imbalance statement October 2026 · revision 1',
    `${NAMES.LUMI} Rruga e Urës 4, Kukës NIPT: L12345678A EIC: 54X-LUMI-HIDRO-P`,
    `You pay ${format.number(eur.net.slice(1), 2)} EUR`,
    `ALL (indicative) Credits (you receive) ${both('credit')} Debits (you pay) ${both('debit')} Net: you pay ${both('net')}`,
    '1 EUR = 97.43 ALL',
    'Last day to dispute it 10 November 2026 IBR 13(3)',
    `${NAMES.DIELL} (DIELL) 31`,
    `${NAMES.QYTET} (QYTET) 21`,
    'This is not a tax invoice.',
  ]) {
    expect(first).toContain(text);
  }
  expect(first).not.toMatch(/DEMO|PRELIMINARY|NOT PUBLISHED|SUPERSEDED/);
});

test.each([
  [{ credit: '1234.50', debit: '0.00', net: '1234.50' }, 'You receive 1,234.50 EUR', 'Ju merrni 1 234,50 EUR'],
  [{ credit: '5.00', debit: '5.00', net: '0.00' }, 'You neither pay nor receive', 'Ju as paguani, as merrni'],
])('a net of %j is said in words, in both languages', async (totals, english, albanian) => {
  const data = brief({ totals: { ...full.totals, ...totals } });
  expect((await pagesOf(data, 'en'))[0]).toContain(english);
  expect((await pagesOf(data, 'sq'))[0]).toContain(albanian);
});

test('every period is in the appendix, with its marks, and every page is numbered', async () => {
  const pages = await pagesOf(full);
  const [periods, services] = pages.join(' ').split('Appendix: every period')[1].split('Balancing services by period');
  expect(periods.match(/\d\d:00–\d\d:00/g)).toHaveLength(745);
  expect(periods).toMatch(/02:00–03:00 CEST .*?02:00–03:00 CET /);
  expect([periods.match(/\d E /g).length, periods.match(/\d F /g).length]).toEqual([2, 24]);
  const against = full.members[0].serviceLines.filter((line) => line.againstOrder);
  expect(services.match(/Awaits OST’s approval/g)).toHaveLength(against.length);
  expect(pages.join(' ')).toContain('System short Short 1.75 × R IBR 12(2)(a)');
  pages.forEach((page, index) => expect(page).toContain(`Page ${index + 1} of ${pages.length}`));
});

test.each([
  ['DEMO', { demo: true }],
  ['PRELIMINARY', { preliminary: true, revision: null, publishedAt: null, lines: [] }],
  ['NOT PUBLISHED', { revision: null, publishedAt: null }],
  ['SUPERSEDED', { superseded: true }],
])('every page says %s', async (stamp, changes) => {
  const pages = await pagesOf(brief(changes));
  expect(pages.filter((page) => !page.includes(stamp))).toEqual([]);
});

test('a final rate is not called indicative, and without a rate there are no ALL figures', async () => {
  const [final] = await pagesOf(brief({ rate: { ...full.rate, indicative: false } }));
  expect(final).toContain('rate of the invoice day');
  expect(final).not.toContain('indicative');
  const none = (await pagesOf(brief({ rate: null }))).join(' ');
  expect(none).toContain('No exchange rate was known');
  expect(none).not.toMatch(/ALL\/MWh|EUR ALL/);
});

test('a share names the leader and no other member', async () => {
  const text = (await pagesOf(brief({}, makeStatement({ share: 'DIELL' })))).join(' ');
  expect(text).toContain(`OST settles with the group’s leader (${NAMES.LUMI})`);
  expect(text).not.toMatch(/QYTET|Qyteti|calc imbalance/);
});

test('the longest names and amounts stay within the margins of A4', async () => {
  const [name, code, amount] = ['W'.repeat(200), 'W'.repeat(40), '999999999999.99'];
  const totals = { ...full.totals, credit: amount, debit: amount, net: amount };
  const members = full.members.map((member) => ({ ...member, name, code, share: totals }));
  const party = { ...full.party, name, code, address: 'Rruga\n'.repeat(80) };
  const pdf = await open(brief({ party, members, totals }), 'sq');
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const [, , width, height] = page.view;
    expect([width, height].sort()).toEqual([595.28, 841.89]);
    const { items } = await page.getTextContent();
    const outside = items.filter(
      ({ transform: [, , , , x, y], width: own }) => x < 41 || x + own > width - 41 || y < 10,
    );
    expect(outside.map((item) => item.str)).toEqual([]);
  }
});

test('the same data gives the same bytes, whenever it is written', async () => {
  const first = await statementPdf(brief(), language('sq'));
  vi.setSystemTime('2031-01-01');
  const second = await statementPdf(brief(), language('sq')).finally(() => vi.useRealTimers());
  expect(Buffer.compare(first, second)).toBe(0);
});
