import type { ImbalanceLine } from '@/lib/engine/imbalance/lines';
import { POSITION_CHANNELS } from '@/lib/engine/imbalance/position';
import { directionOf, priceInAll, unsigned } from '@/lib/engine/imbalance/totals';
import { Decimal, type DecimalText } from '@/lib/engine/quantities/decimal';
import { mwhText } from '@/lib/engine/quantities/energy';
import { dayAt } from '@/lib/engine/time/market-time';
import { heading, note } from '../pdf/blocks';
import { newPage, type Pdf } from '../pdf/page';
import { figure, label, prose, table, type Column } from '../pdf/table';
import { BASE_LETTERS, marksOf, servicesOf } from './statement-facts';
import type { Statement } from './statement-wording';

type PricedLine = Pick<ImbalanceLine, 'period' | 'price' | 'amountEur'>;
type Filled = Column & { cells: string[] };

/** The columns of a table with a row for each of these lines. */
function columnsOf<Line extends PricedLine>({ data: { rate }, words, format }: Statement, lines: readonly Line[]) {
  const texts = (column: Column, textOf: (line: Line) => string): Filled => ({ ...column, cells: lines.map(textOf) });

  /** Every digit, with the same number of places all the way down. */
  function exact(heading: string, valueOf: (line: Line) => DecimalText, leastPlaces: number): Filled {
    const values = lines.map(valueOf);
    const places = values.reduce((most, value) => Math.max(most, new Decimal(value).decimalPlaces()), leastPlaces);
    return { ...figure(heading), cells: values.map((value) => format.number(value, places)) };
  }

  const amounts = (['receives', 'pays'] as const).map((direction) =>
    texts(figure(words.column(direction, 'EUR')), ({ amountEur }) =>
      directionOf(amountEur) === direction ? format.number(unsigned(amountEur), 2) : '',
    ),
  );
  const inAll = (eurAll: DecimalText): Filled =>
    texts(figure(words.column('price', 'ALL/MWh')), ({ price }) =>
      format.number(priceInAll(price.eurPerMwh, eurAll), 2),
    );

  return {
    texts,
    energy: (heading: string, whOf: (line: Line) => bigint) => exact(heading, (line) => mwhText(whOf(line)), 3),
    period: texts(label(words.column('period')), ({ period }) => format.period(period.start, period.minutes)),
    money: [
      exact(words.column('factor'), ({ price }) => price.factor, 2),
      texts(
        figure(words.column('base', 'EUR/MWh')),
        ({ period, price }) => `${format.exact(period[price.base]!)} ${BASE_LETTERS[price.base]}`,
      ),
      exact(words.column('price', 'EUR/MWh'), ({ price }) => price.eurPerMwh, 2),
      ...(rate ? [inAll(rate.eurAll)] : []),
      ...amounts,
    ],
  };
}

function drawByDay(pdf: Pdf, { format }: Statement, lines: readonly PricedLine[], columns: Filled[]): void {
  const rows = lines.map(({ period }, row) => ({
    band: format.day(dayAt(period.start)),
    cells: columns.map(({ cells }) => cells[row] ?? ''),
  }));
  table(pdf, columns, rows, 7);
}

export function drawAppendix(pdf: Pdf, statement: Statement): void {
  const { data, words, t } = statement;
  const { lines } = data;
  if (lines.length === 0) return;
  const { texts, energy, period, money } = columnsOf(statement, lines);
  const ordered = lines.some(({ energies }) => energies.up !== 0n || energies.down !== 0n);
  const channels = POSITION_CHANNELS.filter((channel) => ordered || (channel !== 'up' && channel !== 'down'));
  newPage(pdf, 'landscape');
  heading(pdf, t('documents.appendix.heading'));
  note(pdf, [t('documents.appendix.units'), t('documents.method.bases'), t('documents.roundedForDisplay')].join(' '));
  for (const text of words.legend) note(pdf, text);
  drawByDay(pdf, statement, lines, [
    period,
    texts(label(words.column('state')), ({ prices }) => t(`common.state.${prices.state}`)),
    ...channels.map((channel) => energy(words.column(channel), ({ energies }) => energies[channel])),
    energy(words.column('imbalance'), (line) => line.imbalanceWh),
    ...money,
    texts(figure(words.column('marks')), (line) => words.letters(marksOf(data, line))),
  ]);
}

export function drawServicePeriods(pdf: Pdf, statement: Statement): void {
  const { data, words, t } = statement;
  const lines = servicesOf(data).sort((a, b) => a.index - b.index);
  if (lines.length === 0) return;
  const { texts, energy, period, money } = columnsOf(statement, lines);
  heading(pdf, t('documents.services.periods'));
  drawByDay(pdf, statement, lines, [
    period,
    texts(prose(words.column('provider')), ({ member }) => member.code),
    ...(['ordered', 'delivered', 'paid'] as const).map((name) =>
      energy(words.column(name, 'MWh'), (line) => line[`${name}Wh`]),
    ),
    ...money,
    texts(figure(words.column('marks')), (line) => (line.againstOrder ? t('documents.services.awaiting') : '')),
  ]);
}
