import {
  lackingInputs,
  pricePeriod,
  type PricedPeriod,
  type StateCode,
  type SystemInput,
  type SystemPeriod,
} from '@/lib/engine/imbalance/prices';
import { DEFAULT_PARAMETERS } from '@/lib/engine/rules/catalogue';
import { entryOn, parametersOn, type ParameterEntry, type Parameters } from '@/lib/engine/rules/parameters';
import { MINUTE_MS, type Day } from '@/lib/engine/time/days';
import { dayAt, marketText } from '@/lib/engine/time/market-time';
import { sameValues, type FolderTable, type TableRecord } from './read-folder';

const COLUMN_OF: Record<SystemInput, string> = {
  reference: 'reference_eur_mwh',
  aceMw: 'ace_mw',
  stateCode: 'state',
  balancing: 'balancing_eur_mwh',
  average: 'average_eur_mwh',
};

/** Each parameter's first enacted value reaches back, for a folder that puts a rule set in force before its date. */
const ENACTED: readonly ParameterEntry[] = DEFAULT_PARAMETERS.map((entry, index, all) =>
  all.findIndex(({ name }) => name === entry.name) === index ? { ...entry, validFrom: null } : entry,
);

export type SystemRow = TableRecord & { period: SystemPeriod };

function systemRow(table: FolderTable, { row, values }: TableRecord): SystemRow[] {
  const [start, minutes] = [Date.parse(values.start!), Number(values.minutes)];
  if (minutes !== 15 && minutes !== 60) {
    table.fault(row, 'files.problems.otherLength', { value: minutes });
    return [];
  }
  if (start % (minutes * MINUTE_MS) !== 0) {
    table.fault(row, 'files.problems.offBoundary', { minutes, value: marketText(start) });
    return [];
  }
  const given = (input: SystemInput): string | null => values[COLUMN_OF[input]] || null;
  const period: SystemPeriod = {
    start,
    minutes,
    reference: given('reference'),
    referenceSource: null,
    aceMw: given('aceMw'),
    stateCode: given('stateCode') === null ? null : (Number(given('stateCode')) as StateCode),
    balancing: given('balancing'),
    average: given('average'),
  };
  return [{ row, values, period }];
}

/** The periods of `system.csv`, earliest first, each once. */
export function readSystemRows(table: FolderTable): SystemRow[] {
  const all = table.records.flatMap((record) => systemRow(table, record));
  const kept: SystemRow[] = [];
  for (const each of all.sort((a, b) => a.period.start - b.period.start)) {
    const last = kept.at(-1);
    if (!last || each.period.start >= last.period.start + last.period.minutes * MINUTE_MS) kept.push(each);
    else if (!sameValues(each, last)) {
      const same = each.period.start === last.period.start && each.period.minutes === last.period.minutes;
      const rows = { start: marketText(each.period.start), other: last.row, row: each.row };
      table.fault(each.row, same ? 'files.problems.conflictingPeriod' : 'calc.problems.overlap', rows);
    }
  }
  return kept;
}

/** Prices each period by the folder's own parameters, and by the enacted ones where it has none. */
export function priceRows(table: FolderTable, rows: readonly SystemRow[], own: ParameterEntry[]): PricedPeriod[] {
  const byDay = new Map<Day, Parameters>();
  return rows.map(({ row, period }) => {
    const day = dayAt(period.start);
    const parameters = byDay.get(day) ?? parametersOn([...ENACTED, ...own], day);
    byDay.set(day, parameters);
    const setting = entryOn(own, 'period_minutes', day)?.value;
    if (setting && setting !== String(period.minutes)) {
      table.fault(row, 'calc.problems.otherMinutes', { minutes: period.minutes, setting });
    }
    const columns = lackingInputs(period, parameters).map((input) => COLUMN_OF[input]);
    if (columns.length === 0) return { ...period, prices: pricePeriod(period, parameters) };
    table.fault(row, 'calc.problems.lackingInput', { rules: parameters.text('rules'), columns: columns.join(', ') });
    return { ...period, prices: null };
  });
}
