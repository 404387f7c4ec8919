import type { ImbalanceLine } from '@/lib/engine/imbalance/lines';
import { articleOf } from '@/lib/engine/imbalance/prices';
import type { ImbalanceTotals } from '@/lib/engine/imbalance/settle-accounts';
import { directionOf, totalsOf, unsigned } from '@/lib/engine/imbalance/totals';
import { mwhText } from '@/lib/engine/quantities/energy';
import { dayAt } from '@/lib/engine/time/market-time';
import { groupBy } from '../group-by';
import { shareWording } from '../interconnection/share-wording';
import { heading, note, paragraph } from '../pdf/blocks';
import type { Pdf } from '../pdf/page';
import { figure, label, prose, table } from '../pdf/table';
import { drawTotals } from './pdf-summary';
import { BASE_LETTERS, marksOf, servicesOf, showsShares } from './statement-facts';
import type { Statement } from './statement-wording';

const totalCells = ({ format }: Statement, { longWh, shortWh, credit, debit }: ImbalanceTotals): string[] => [
  format.number(mwhText(longWh), 3),
  format.number(mwhText(shortWh), 3),
  format.number(credit, 2),
  format.number(debit, 2),
];

export function drawMembers(pdf: Pdf, statement: Statement): void {
  const { data, words, t, format } = statement;
  if (!showsShares(data)) return;
  const netInWords = (net: string): string => {
    const [direction, amount] = [directionOf(net), format.number(unsigned(net), 2)];
    return direction === 'even' ? amount : t(`common.they.${direction}`) + ` ${amount}`;
  };
  heading(pdf, t('documents.members.heading'));
  table(
    pdf,
    [
      prose(words.column('member')),
      figure(words.column('days')),
      ...(['long', 'short'] as const).map((name) => figure(words.column(name, 'MWh'))),
      ...(['credit', 'debit', 'net'] as const).map((name) => figure(words.column(name, 'EUR'))),
    ],
    data.members.map(({ name, code, days, share }) => ({
      cells: [`${name} (${code})`, format.number(days.length), ...totalCells(statement, share), netInWords(share.net)],
    })),
  );
  note(pdf, t('documents.members.note'));
}

export function drawServices(pdf: Pdf, statement: Statement): void {
  const { data, words, t } = statement;
  if (servicesOf(data).length === 0) return;
  heading(pdf, t('documents.services.heading'));
  for (const { name, services } of data.members) if (services) drawTotals(pdf, statement, name, services);
  for (const text of words.againstOrder) paragraph(pdf, text);
  note(pdf, words.serviceMethod);
}

export function drawExchangeShare(pdf: Pdf, statement: Statement): void {
  const { exchangeShare, party } = statement.data;
  if (!exchangeShare) return;
  const { title, outcome, billing, basis, source } = shareWording(exchangeShare, party.name, statement);
  heading(pdf, title);
  paragraph(pdf, `${outcome}. ${billing}`);
  note(pdf, `${basis} ${source}`);
}

function totalsOfLines(lines: readonly ImbalanceLine[]): ImbalanceTotals {
  const energy = (sign: bigint): bigint =>
    lines.reduce((sum, { imbalanceWh }) => (imbalanceWh * sign > 0n ? sum + imbalanceWh * sign : sum), 0n);
  return { ...totalsOf(lines.map((line) => line.amountEur)), longWh: energy(1n), shortWh: energy(-1n) };
}

export function drawDailyTotals(pdf: Pdf, statement: Statement): void {
  const { data, words, t, format } = statement;
  const days = [...groupBy(data.lines, ({ period }) => dayAt(period.start))].map(([day, lines]) => ({
    cells: [
      format.day(day),
      format.number(lines.length),
      ...totalCells(statement, totalsOfLines(lines)),
      words.letters(lines.flatMap((line) => marksOf(data, line))),
    ],
  }));
  const month = [words.column('month'), format.number(data.lines.length), ...totalCells(statement, data.totals)];
  heading(pdf, t('documents.daily.heading'));
  table(
    pdf,
    [
      label(words.column('day')),
      figure(words.column('periods')),
      ...(['long', 'short'] as const).map((name) => figure(words.column(name, 'MWh'))),
      ...(['receives', 'pays'] as const).map((name) => figure(words.column(name, 'EUR'))),
      figure(words.column('marks')),
    ],
    [...days, { cells: month, strong: true }],
    7.9,
  );
  note(pdf, t('documents.roundedForDisplay'));
}

/** The method, with each price formula that this statement used and how often. */
export function drawMethod(pdf: Pdf, { data, words, t, format }: Statement): void {
  const formulas = groupBy(data.lines, ({ prices, side, price }) =>
    [prices.rules, prices.state, side, price.base, price.factor].join(' '),
  );
  const rows = [...formulas]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, lines]) => {
      const [{ prices, side, price }] = lines;
      const formula = `${format.number(price.factor)} × ${BASE_LETTERS[price.base]}`;
      const situation = [t(`common.state.${prices.state}`), t(`common.side.${side}`)];
      const cells = [...situation, formula, words.article(articleOf(price)), format.number(lines.length)];
      return { band: t(`common.ruleSet.${prices.rules}`), cells };
    });
  heading(pdf, t('documents.method.heading'));
  for (const text of words.method) paragraph(pdf, text);
  heading(pdf, t('documents.method.prices'));
  const headings = (['state', 'side', 'price', 'article'] as const).map((name) => label(words.column(name)));
  table(pdf, [...headings, figure(words.column('periods'))], rows);
  note(pdf, t('documents.method.bases'));
  heading(pdf, t('documents.recompute.heading'));
  paragraph(pdf, t('documents.recompute.workbook'));
  if (data.kind === 'account') paragraph(pdf, t('documents.recompute.inputs'));
}
