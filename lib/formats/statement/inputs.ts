import { zipSync } from 'fflate';
import { hasMark, MARK, POSITION_CHANNELS } from '@/lib/engine/imbalance/position';
import { mwhText } from '@/lib/engine/quantities/energy';
import { SETTLEMENT_PARAMETERS } from '@/lib/engine/rules/catalogue';
import { entryOn } from '@/lib/engine/rules/parameters';
import { daysOf, stretchesOf } from '@/lib/engine/time/days';
import { marketText } from '@/lib/engine/time/market-time';
import { POSITION_FIELDS, SYSTEM_FIELDS } from '../calc/imbalance-tables';
import { groupBy } from '../group-by';
import { writeCsvBytes, type CsvCell } from '../tables/write-csv';
import type { StatementData } from './statement-data';

const positionRows = ({ lines, members, account }: StatementData): CsvCell[][] =>
  lines.flatMap(({ index, period }) =>
    members
      .filter(({ position }) => hasMark(position, index, MARK.settled))
      .map(({ code, position }) => [
        marketText(period.start),
        code,
        account.code,
        ...POSITION_CHANNELS.map((channel) => mwhText(position[channel][index] ?? 0n)),
      ]),
  );

const systemRows = ({ lines }: StatementData): CsvCell[][] =>
  lines.map(({ period: { start, minutes, reference, aceMw, stateCode, balancing, average } }) => [
    marketText(start),
    minutes,
    reference,
    aceMw,
    stateCode,
    balancing,
    average,
  ]);

/** A parameter with one value on every day of the month is a setting; any other is dated. */
function parameterRows({ month, parameters, rate }: StatementData): { settings: CsvCell[][]; dated: CsvCell[][] } {
  const settings: CsvCell[][] = rate ? [['eur_all', rate.eurAll]] : [];
  const dated: CsvCell[][] = [];
  for (const name of SETTLEMENT_PARAMETERS) {
    const daysByValue = groupBy(daysOf(month), (day) => entryOn(parameters, name, day)?.value);
    for (const [value, days] of daysByValue) {
      if (value === undefined) continue;
      if (daysByValue.size === 1) settings.push([name, value]);
      else dated.push(...stretchesOf(days).map(({ first, last }) => [name, value, first, last]));
    }
  }
  return { settings, dated };
}

/** A zip of the folder that `ost-portal calc imbalance` takes, with this account's data alone. */
export function statementInputs(data: StatementData): Uint8Array {
  if (data.kind !== 'account') throw new RangeError('A share cannot be recomputed without the other members’ data');
  const { settings, dated } = parameterRows(data);
  const files = {
    'positions.csv': writeCsvBytes([POSITION_FIELDS.map(({ name }) => name), ...positionRows(data)]),
    'system.csv': writeCsvBytes([SYSTEM_FIELDS.map(({ name }) => name), ...systemRows(data)]),
    'settings.csv': writeCsvBytes([['name', 'value'], ...settings]),
    ...(dated.length > 0 && {
      'parameters.csv': writeCsvBytes([['name', 'value', 'valid_from', 'valid_to'], ...dated]),
    }),
  };
  // A zip holds wall-clock times. Written without a zone, this one is the same bytes on every server.
  return zipSync(files, { mtime: marketText(data.calculatedAt).slice(0, 19) });
}
