import { emptyPosition, MARK, POSITION_CHANNELS } from '@/lib/engine/imbalance/position';
import type { PricedPeriod } from '@/lib/engine/imbalance/prices';
import type { Account, Member } from '@/lib/engine/imbalance/settle-accounts';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { toWh } from '@/lib/engine/quantities/energy';
import { isParameterName, PARAMETERS, SETTLEMENT_PARAMETERS } from '@/lib/engine/rules/catalogue';
import { marketText, utcText } from '@/lib/engine/time/market-time';
import type { Translate } from '@/lib/platform/i18n/translator';
import { groupBy } from '../group-by';
import { LIMITS } from '../limits';
import { CALC_LIMITS, FolderRefusal, type FolderFiles, type Reading, type TableSpec } from './calculation';
import { priceRows, readSystemRows } from './imbalance-periods';
import { POSITION_FIELDS, SYSTEM_FIELDS } from './imbalance-tables';
import { readFolder, sameValues, type FolderTable, type TableRecord } from './read-folder';
import { PARAMETERS_TABLE, readSettings, SETTINGS_TABLE, type SettingType } from './read-settings';

export const IMBALANCE_TABLES = {
  settings: SETTINGS_TABLE,
  parameters: PARAMETERS_TABLE,
  system: { file: 'system.csv', fields: SYSTEM_FIELDS, maxRows: CALC_LIMITS.maxPeriods },
  positions: { file: 'positions.csv', fields: POSITION_FIELDS, maxRows: LIMITS.maxRecords },
} satisfies Record<string, TableSpec>;

const SETTING_TYPES = new Map<string, SettingType>([
  ['eur_all', { kind: 'number', min: 0.0001, max: 100_000, places: 4 }],
  ...SETTLEMENT_PARAMETERS.map((name) => [name, PARAMETERS[name].type as SettingType] as const),
]);

export interface ImbalanceFolder {
  periods: PricedPeriod[];
  accounts: Account[];
  eurAll: DecimalText | null;
  notes: string[];
}

/** In one period a party has one row, and so one account. */
function checkOncePerPeriod(table: FolderTable): void {
  for (const records of groupBy(table.records, ({ values }) => values.party).values()) {
    for (const [first, ...others] of groupBy(records, ({ values }) => values.start!).values()) {
      for (const { row, values } of others.filter((other) => !sameValues(first, other))) {
        const { party = '', account = '' } = values;
        const [other, otherAccount = ''] = [first.row, first.values.account];
        if (account !== otherAccount)
          table.fault(row, 'calc.problems.twoAccounts', { party, account, other, otherAccount });
        else
          table.fault(row, 'files.problems.conflictingPeriod', {
            start: marketText(Date.parse(values.start!)),
            other,
            row,
          });
      }
    }
  }
}

function memberOf(party: string, records: readonly TableRecord[], places: ReadonlyMap<string, number>): Member {
  const position = emptyPosition(places.size);
  for (const { values } of records) {
    const index = places.get(values.start!)!;
    position.marks[index] = MARK.settled;
    for (const channel of POSITION_CHANNELS) position[channel][index] = toWh(values[`${channel}_mwh`]!);
  }
  return { party, position };
}

const sortedBy = (records: readonly TableRecord[], field: string) =>
  [...groupBy(records, ({ values }) => values[field]!)].sort(([a], [b]) => (a < b ? -1 : 1));

/** What `settleAccounts` takes, or a refusal with every fault of the folder. */
export async function readImbalanceFolder(
  files: FolderFiles,
  reading: Reading,
  t: Translate,
): Promise<ImbalanceFolder> {
  const { tables, notes, refuseIfFaulty } = await readFolder(files, IMBALANCE_TABLES, reading, t);
  const { settings, parameters, system, positions } = tables;

  const grouped = sortedBy(positions.records, 'account').map(([account, own]) => ({
    account,
    parties: sortedBy(own, 'party'),
  }));
  const members = grouped.reduce((count, { parties }) => count + parties.length, 0);
  if (members * system.records.length > CALC_LIMITS.maxMemberPeriods) {
    const counts = {
      members: `${members}`,
      periods: `${system.records.length}`,
      limit: `${CALC_LIMITS.maxMemberPeriods}`,
    };
    throw new FolderRefusal([`${positions.file}: ${t('calc.problems.tooManyPeriods', counts)}`]);
  }

  for (const { row, values } of parameters.records) {
    if (values.name?.toLowerCase() === 'eur_all')
      parameters.fault(row, 'calc.problems.datedRate', { file: settings.file });
  }
  const given = readSettings([settings, parameters], SETTING_TYPES);
  const own = given.flatMap(({ name, ...rest }) => (isParameterName(name) ? [{ name, ...rest }] : []));

  const allStartsKnown = system.isSound();
  const rows = readSystemRows(system);
  const periods = settings.isSound() && parameters.isSound() ? priceRows(system, rows, own) : [];
  const starts = new Set(system.records.map(({ values }) => values.start));
  for (const { row, values } of allStartsKnown ? positions.records : []) {
    if (starts.has(values.start)) continue;
    positions.fault(row, 'calc.problems.noSystemRow', {
      file: system.file,
      start: marketText(Date.parse(values.start!)),
    });
  }
  checkOncePerPeriod(positions);
  refuseIfFaulty();

  const places = new Map(periods.map(({ start }, index) => [utcText(start), index]));
  const accounts = grouped.map(({ account, parties }) => ({
    account,
    members: parties.map(([party, records]) => memberOf(party, records, places)),
  }));
  return { periods, accounts, eurAll: given.find(({ name }) => name === 'eur_all')?.value ?? null, notes };
}
