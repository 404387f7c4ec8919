import { imbalanceLines, type ImbalanceLine } from '@/lib/engine/imbalance/lines';
import { energiesAt, POSITION_CHANNELS } from '@/lib/engine/imbalance/position';
import { articleOf } from '@/lib/engine/imbalance/prices';
import { priceInAll } from '@/lib/engine/imbalance/totals';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { MWH_PLACES, mwhText } from '@/lib/engine/quantities/energy';
import { dayAt, utcText } from '@/lib/engine/time/market-time';
import type { StatementMember } from './statement-data';
import { marksOf, servicesOf } from './statement-facts';
import type { ColumnName, Statement } from './statement-wording';
import { date, formula, input, lineSheet, STYLE, text, type LineSheet, type SheetColumn } from './xlsx-cells';

type At = (key: string) => string;
type Line = Pick<ImbalanceLine, 'period' | 'energies' | 'price' | 'amountEur'>;

/** A sheet whose lines stand member by member. */
export type MemberSheet = LineSheet & { owners: StatementMember[] };

/** The columns that the sheets are made from. `rateCell` is the address of the exchange rate. */
function columnsOf<Own extends Line>({ data: { rate }, words, format }: Statement, rateCell: string) {
  type Column = SheetColumn<Own>;
  const column = (key: ColumnName, unit: string | undefined, cell: Column['cell'], width?: number): Column => ({
    key,
    heading: words.column(key, unit),
    cell,
    width,
  });
  const label = (key: ColumnName, width: number, textOf: (line: Own) => string): Column =>
    column(key, undefined, (line) => text(textOf(line)), width);
  const inAll = (eurAll: DecimalText): Column => ({
    ...column('price', 'ALL/MWh', ({ price }, at) =>
      formula(`${at('price')}*${rateCell}`, priceInAll(price.eurPerMwh, eurAll), STYLE.cents),
    ),
    key: 'priceAll',
  });
  /** Rounding to the watt-hour removes only the error of binary arithmetic, which could turn a zero's sign. */
  const energy = (key: ColumnName, expression: (at: At) => string, whOf: (line: Own) => bigint): Column =>
    column(key, 'MWh', (line, at) => formula(`ROUND(${expression(at)},${MWH_PLACES})`, mwhText(whOf(line)), STYLE.mwh));

  return {
    column,
    label,
    energy,
    time: [
      column('day', undefined, ({ period }) => date(dayAt(period.start)), 11),
      label('period', 17, ({ period }) => format.period(period.start, period.minutes)),
    ],
    energies: POSITION_CHANNELS.map((channel) =>
      column(channel, 'MWh', ({ energies }) => input(mwhText(energies[channel]), STYLE.mwh)),
    ),
    terms: (base: ColumnName, factor: ColumnName, priceOf: (line: Own) => Line['price']): Column[] => [
      column(base, 'EUR/MWh', (line) => input(line.period[priceOf(line).base]!, STYLE.price)),
      column(factor, undefined, (line) => input(priceOf(line).factor, STYLE.factor)),
    ],
    money: (volume: ColumnName, priceFormula: (at: At, line: Own) => string): Column[] => [
      column('price', 'EUR/MWh', (line, at) => formula(priceFormula(at, line), line.price.eurPerMwh, STYLE.price)),
      ...(rate ? [inAll(rate.eurAll)] : []),
      column('amount', 'EUR', (line, at) => formula(`${at(volume)}*${at('price')}`, line.amountEur, STYLE.amount), 17),
    ],
  };
}

const imbalanceFormula = (at: At): string =>
  `(${at('injection')}-${at('withdrawal')})-((${at('sold')}+${at('up')})-(${at('bought')}+${at('down')}))`;
const basePrice = (at: At): string => `${at('base')}*${at('factor')}`;
const priceBySign = (at: At): string =>
  `IF(${at('imbalance')}<0,${at('shortBase')}*${at('shortFactor')},${at('longBase')}*${at('longFactor')})`;

/** An account's price follows the sign of its own imbalance. A share's follows the group's, so it is given. */
export function periodSheet(statement: Statement, rateCell: string): LineSheet {
  const { data, words, t } = statement;
  const { label, energy, time, energies, terms, money } = columnsOf<ImbalanceLine>(statement, rateCell);
  const pricing =
    data.kind === 'account'
      ? [
          ...terms('longBase', 'longFactor', ({ prices }) => prices.long),
          ...terms('shortBase', 'shortFactor', ({ prices }) => prices.short),
          ...money('imbalance', priceBySign),
        ]
      : [
          label('groupSide', 11, ({ side }) => t(`common.side.${side}`)),
          ...terms('base', 'factor', ({ price }) => price),
          ...money('imbalance', basePrice),
        ];
  const columns = [
    ...time,
    ...energies,
    energy('imbalance', imbalanceFormula, (line) => line.imbalanceWh),
    ...pricing,
    label('marks', 10, (line) => words.letters(marksOf(data, line))),
    label('state', 22, ({ prices }) => t(`common.state.${prices.state}`)),
    label('rules', 34, ({ prices }) => t(`common.ruleSet.${prices.rules}`)),
    label('article', 22, ({ price }) => words.article(articleOf(price))),
    label('startUtc', 22, ({ period }) => utcText(period.start)),
  ];
  return lineSheet(t('documents.workbook.periods'), columns, data.lines);
}

/** Each member's own imbalance, at the price on the account's sheet. */
export function memberSheet(statement: Statement, rateCell: string, periods: LineSheet): MemberSheet {
  const { data, t } = statement;
  const places = new Map(data.lines.map(({ index }, place) => [index, place]));
  const sideAt = (index: number) => data.lines[places.get(index)!]!.side;
  const lines = data.members.flatMap((member) =>
    imbalanceLines(data.periods, [member.position], sideAt).map((line) => ({ ...line, member })),
  );
  const { label, energy, time, energies, money } = columnsOf<(typeof lines)[number]>(statement, rateCell);
  const columns = [
    ...time,
    label('member', 20, ({ member }) => member.code),
    ...energies,
    energy('imbalance', imbalanceFormula, (line) => line.imbalanceWh),
    ...money('imbalance', (_, { index }) => periods.address('price', places.get(index)!)),
  ];
  return { ...lineSheet(t('documents.workbook.members'), columns, lines), owners: lines.map(({ member }) => member) };
}

export function serviceSheet(statement: Statement, rateCell: string): MemberSheet {
  const { data, t } = statement;
  const lines = servicesOf(data).map((line) => ({ ...line, energies: energiesAt([line.member.position], line.index) }));
  const { label, energy, time, energies, terms, money } = columnsOf<(typeof lines)[number]>(statement, rateCell);
  const ordered = (at: At): string => `${at('up')}-${at('down')}`;
  const delivered = (at: At): string => `(${at('injection')}-${at('withdrawal')})-(${at('sold')}-${at('bought')})`;
  const capped = (at: At): string => {
    const both = `${at('delivered')},${at('ordered')}`;
    return `IF(${at('ordered')}>0,MIN(${both}),MAX(${both}))`;
  };
  const columns = [
    ...time,
    label('provider', 20, ({ member }) => member.code),
    ...energies,
    energy('ordered', ordered, (line) => line.orderedWh),
    energy('delivered', delivered, (line) => line.deliveredWh),
    energy('paid', capped, (line) => line.paidWh),
    ...terms('base', 'factor', ({ price }) => price),
    ...money('paid', basePrice),
    label('marks', 24, (line) => (line.againstOrder ? t('documents.services.awaiting') : '')),
  ];
  return { ...lineSheet(t('documents.workbook.services'), columns, lines), owners: lines.map(({ member }) => member) };
}
