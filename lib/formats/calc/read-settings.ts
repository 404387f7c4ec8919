import { Decimal } from '@/lib/engine/quantities/decimal';
import type { Validity } from '@/lib/engine/time/days';
import { numberUnder } from '../cells/read-number';
import { excerpt } from '../findings';
import type { Field } from '../tables/field';
import { CALC_LIMITS, type TableSpec } from './calculation';
import type { FolderTable } from './read-folder';

export type SettingType =
  | { kind: 'text' }
  | { kind: 'choice'; choices: readonly string[] }
  | { kind: 'number'; min: number; max: number; places: number };

export interface Setting extends Validity {
  name: string;
  value: string;
}

const NAME_AND_VALUE: Field[] = [
  { name: 'name', type: 'text', required: true, aliases: ['emri'] },
  { name: 'value', type: 'text', required: true, aliases: ['vlera'] },
];

/** The single values of a folder. */
export const SETTINGS_TABLE: TableSpec = {
  file: 'settings.csv',
  fields: NAME_AND_VALUE,
  maxRows: CALC_LIMITS.maxSettings,
  optional: true,
};

/** The values that hold between two delivery days. An empty date leaves that end open. */
export const PARAMETERS_TABLE: TableSpec = {
  ...SETTINGS_TABLE,
  file: 'parameters.csv',
  fields: [...NAME_AND_VALUE, { name: 'valid_from', type: 'day' }, { name: 'valid_to', type: 'day' }],
};

/** A setting has no thousands separator, so a point or a comma in it is its decimal mark. */
function valueOf(written: string, type: SettingType): string | undefined {
  if (type.kind === 'text') return written;
  if (type.kind === 'choice') return type.choices.find((choice) => choice.toLowerCase() === written.toLowerCase());
  const text = numberUnder(written.includes(',') ? ',' : '.', written);
  if (text === null) return undefined;
  const number = new Decimal(text);
  return number.gte(type.min) && number.lte(type.max) && number.decimalPlaces() <= type.places ? text : undefined;
}

const startsBy = ({ validFrom }: Validity, { validTo }: Validity): boolean =>
  validFrom === null || validTo === null || validFrom <= validTo;

/** The sound rows of these tables. No two of them give one name different values on the same day. */
export function readSettings(tables: readonly FolderTable[], types: ReadonlyMap<string, SettingType>): Setting[] {
  const taken: { setting: Setting; file: string; row: number }[] = [];

  function take(table: FolderTable, row: number, values: Record<string, string>): void {
    const { name: writtenName = '', value: written = '', valid_from: first = '', valid_to: last = '' } = values;
    const name = writtenName.toLowerCase();
    const type = types.get(name);
    if (!type) {
      const names = [...types.keys()].join(', ');
      return table.fault(row, 'calc.problems.unknownSetting', { name: excerpt(writtenName), names });
    }
    const value = valueOf(written, type);
    if (value === undefined) {
      const given = { name, value: excerpt(written) };
      return type.kind === 'choice'
        ? table.fault(row, 'calc.problems.notAChoice', { ...given, choices: type.choices.join(', ') })
        : table.fault(row, 'calc.problems.notInRange', { ...type, ...given });
    }
    const setting = { name, value, validFrom: first || null, validTo: last || null };
    if (!startsBy(setting, setting)) return table.fault(row, 'files.problems.endsBeforeStart', { first, last });
    const rival = taken.find(
      ({ setting: other }) =>
        other.name === name && other.value !== value && startsBy(other, setting) && startsBy(setting, other),
    );
    if (rival) return table.fault(row, 'calc.problems.settingTwice', { name, other: rival.row, file: rival.file });
    taken.push({ setting, file: table.file, row });
  }

  for (const table of tables) for (const { row, values } of table.records) take(table, row, values);
  return taken.map(({ setting }) => setting);
}
