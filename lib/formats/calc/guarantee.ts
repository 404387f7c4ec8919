import {
  GUARANTEE_TERMS,
  guaranteeTerms,
  requiredGuarantee,
  reviewLevel,
  type MonthOwed,
} from '@/lib/engine/guarantees/required';
import { centsText, Decimal } from '@/lib/engine/quantities/decimal';
import { DEFAULT_PARAMETERS, PARAMETERS } from '@/lib/engine/rules/catalogue';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { readMonth } from '../cells/read-month';
import { excerpt } from '../findings';
import { LIMITS } from '../limits';
import { TOTAL } from '../tables/walk-rows';
import type { Calculation, TableSpec } from './calculation';
import { readFolder, type FolderTable } from './read-folder';
import { readSettings, SETTINGS_TABLE, type SettingType } from './read-settings';

const TABLES = {
  exposure: {
    file: 'exposure.csv',
    fields: [
      { name: 'month', type: 'text', required: true, aliases: ['muaji'] },
      { name: 'owed_all', type: 'decimal', places: 2, required: true, aliases: ['detyrimi', 'ekspozimi', 'exposure'] },
    ],
    maxRows: 1_200,
    mayBeEmpty: true,
  },
  settings: SETTINGS_TABLE,
} satisfies Record<string, TableSpec>;

const SETTINGS = new Map<string, SettingType>([
  ['current_all', { kind: 'number', min: 0, max: 10 ** LIMITS.maxWholeDigits, places: 2 }],
  ...GUARANTEE_TERMS.map((name) => [name, PARAMETERS[name].type as SettingType] as const),
]);

function readHistory({ records, fault }: FolderTable): MonthOwed[] {
  const months = new Map<string, MonthOwed & { row: number }>();
  for (const { row, values } of records) {
    if (TOTAL.test(values.month!)) continue;
    const [month, owedAll] = [readMonth(values.month!), centsText(new Decimal(values.owed_all!))];
    const other = month && months.get(month);
    if (!month) fault(row, 'guarantees.calc.notAMonth', { value: excerpt(values.month!) });
    else if (!other) months.set(month, { month, owedAll, row });
    else if (other.owedAll !== owedAll) fault(row, 'guarantees.calc.monthTwice', { month, other: other.row });
  }
  return [...months.values()];
}

export const guarantee: Calculation = {
  description: 'derive the guarantee required of a party',
  tables: Object.values(TABLES),
  async run(files, { t, format }, reading = {}) {
    const { tables, notes, refuseIfFaulty } = await readFolder(files, TABLES, reading, t);
    const settings = readSettings([tables.settings], SETTINGS).map(({ name, value }) => [name, value] as const);
    const history = readHistory(tables.exposure);
    refuseIfFaulty();

    const { current_all: current = '0', ...given } = Object.fromEntries(settings);
    const enacted = guaranteeTerms(parametersOn(DEFAULT_PARAMETERS, `${LIMITS.lastYear}-12-31`));
    const derivation = requiredGuarantee(history, { ...enacted, ...given });
    const { terms, months, meanAll, shareAll, requiredAll } = derivation;
    const { update } = reviewLevel(derivation, current);
    const line = (label: string, amount: string) => [label, format.number(amount, 2)];
    return {
      json: {
        months: months.map(({ month, owedAll }) => ({ month, owed_all: owedAll })),
        mean_all: meanAll,
        share_all: shareAll,
        required_all: requiredAll,
        current_all: centsText(new Decimal(current)),
        update,
      },
      text: () => [
        {
          title: t('guarantees.level.title'),
          headings: ['', 'ALL'],
          labels: 1,
          rows: [
            ...months.map(({ month, owedAll }) =>
              line(t('guarantees.level.owed', { month: format.month(month) }), owedAll),
            ),
            line(t('guarantees.level.mean'), meanAll),
            line(t('guarantees.level.share', { percent: format.number(terms.guarantee_share_percent) }), shareAll),
            line(t('guarantees.level.minimum'), terms.guarantee_minimum_all),
            line(t('guarantees.level.calculated'), requiredAll),
            line(t('guarantees.level.inForce'), current),
          ],
        },
        t(`guarantees.level.${update ? 'update' : 'keep'}`, { percent: format.number(terms.guarantee_review_percent) }),
      ],
      notes,
    };
  },
};
