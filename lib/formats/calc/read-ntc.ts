import { exactTrm, trmMw } from '@/lib/engine/capacity/ntc';
import type { Grid } from '@/lib/engine/grid/model';
import { checkSettings } from '@/lib/engine/grid/study/check-settings';
import { crossingsOf, elementsOf } from '@/lib/engine/grid/study/elements';
import { afterPlanned } from '@/lib/engine/grid/study/run-study';
import { MAX_SHIFT_MW, SHIFT_METHODS, type ShiftMethod } from '@/lib/engine/grid/study/shift';
import { MAX_COST, STUDY_BOUNDS, STUDY_DEFAULTS, type StudySettings } from '@/lib/engine/grid/study/study';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { PARAMETERS } from '@/lib/engine/rules/catalogue';
import type { Translate } from '@/lib/platform/i18n/translator';
import { excerpt } from '../findings';
import { describeGridNote, GRID_LIMITS } from '../grid/grid-findings';
import { describeRefusal, readGrid } from '../grid/read-grid';
import type { Field } from '../tables/field';
import { FolderRefusal, type FolderFiles, type Reading, type TableSpec } from './calculation';
import { readFolder } from './read-folder';
import { readSettings, SETTINGS_TABLE, type SettingType } from './read-settings';

export const GRID_FILES = { ucte: 'grid.uct', matpower: 'grid.m' } as const;

const ELEMENT: Field = { name: 'element', type: 'text', required: true, aliases: ['elementi'] };
const optional = (file: string, fields: Field[]): TableSpec => ({
  file,
  fields,
  maxRows: GRID_LIMITS.maxBranches,
  optional: true,
});

export const NTC_TABLES = {
  settings: { ...SETTINGS_TABLE, optional: undefined },
  elements: optional('elements.csv', [
    ELEMENT,
    ...['planned', 'outage', 'monitored'].map((name): Field => ({ name, type: 'flag', required: true })),
  ]),
  setAside: optional('set-aside.csv', [
    ELEMENT,
    { name: 'outage', type: 'text' },
    { name: 'reason', type: 'text', required: true, aliases: ['arsyeja'] },
  ]),
  costs: optional('costs.csv', [
    { name: 'unit', type: 'text', required: true, aliases: ['node', 'njësia', 'nyja'] },
    {
      name: 'cost',
      type: 'decimal',
      places: 2,
      min: `-${MAX_COST}`,
      max: `${MAX_COST}`,
      required: true,
      aliases: ['eur_mwh', 'kostoja'],
    },
  ]),
} satisfies Record<string, TableSpec>;

const SETTINGS = new Map<string, SettingType>([
  ['from', { kind: 'text' }],
  ['to', { kind: 'text' }],
  ['shift', { kind: 'choice', choices: SHIFT_METHODS }],
  ['min_pu', { kind: 'number', ...STUDY_BOUNDS.minPu }],
  ['max_pu', { kind: 'number', ...STUDY_BOUNDS.maxPu }],
  ['step_mw', { kind: 'number', ...STUDY_BOUNDS.stepMw }],
  ['trm_mw', { kind: 'number', min: 0, max: MAX_SHIFT_MW, places: 0 }],
  ['base_exchange_mw', { kind: 'number', min: -MAX_SHIFT_MW, max: MAX_SHIFT_MW, places: 0 }],
]);

function readModel(files: FolderFiles, t: Translate): { grid: Grid; notes: string[] } {
  const given = Object.values(GRID_FILES).filter((name) => files.has(name));
  if (given.length !== 1)
    throw new FolderRefusal([`${GRID_FILES.ucte}: ${t('studies.settings.oneGrid', { other: GRID_FILES.matpower })}`]);
  const read = readGrid(given.map((name) => ({ name, bytes: files.get(name)! })));
  if (!read.grid) throw new FolderRefusal(describeRefusal(read, t));
  return { grid: read.grid, notes: read.notes.map((note) => `${given[0]}: ${describeGridNote(note, t)}`) };
}

/** Without `elements.csv`, every element is an outage and is monitored. */
export async function readNtcFolder(files: FolderFiles, reading: Reading, t: Translate) {
  const { tables, notes, refuseIfFaulty } = await readFolder(files, NTC_TABLES, reading, t);
  const { grid, notes: gridNotes } = readModel(files, t);
  const given = new Map(readSettings([tables.settings], SETTINGS).map(({ name, value }) => [name, value]));
  refuseIfFaulty();
  const lacking = ['from', 'to', 'shift'].filter((name) => !given.has(name));
  if (lacking.length > 0) {
    throw new FolderRefusal(lacking.map((name) => `${SETTINGS_TABLE.file}: ${t('calc.problems.noSetting', { name })}`));
  }

  const number = (name: string): number | null => (given.has(name) ? Number(given.get(name)) : null);
  const side = (name: string): string[] =>
    given
      .get(name)!
      .toUpperCase()
      .split(/[\s+,;]+/)
      .map((zone) => (zone === 'KS' ? 'XK' : zone));
  const all = elementsOf(grid).map(({ id }) => id);
  const flagged = (flag: string): string[] | null =>
    tables.elements.records.length === 0
      ? null
      : tables.elements.records.filter(({ values }) => values[flag] === 'true').map(({ values }) => values.element!);
  const [sides, planned] = [[side('from'), side('to')] as const, flagged('planned') ?? []];
  const tieLines = crossingsOf(afterPlanned(grid, planned).grid, sides).length;
  const terms = { tieLines, agreedTrmMw: number('trm_mw') };
  const baseMw = new Decimal(PARAMETERS.trm_base_mw.enacted.at(-1)![1]);
  const settings: StudySettings = {
    ...{ sides, planned, outages: flagged('outage') ?? all, monitored: flagged('monitored') ?? all },
    method: given.get('shift') as ShiftMethod,
    minPu: number('min_pu') ?? STUDY_DEFAULTS.minPu,
    maxPu: number('max_pu') ?? STUDY_DEFAULTS.maxPu,
    stepMw: number('step_mw') ?? STUDY_DEFAULTS.stepMw,
    trmMw: trmMw(terms, baseMw),
    baseExchangeMw: number('base_exchange_mw'),
    setAside: tables.setAside.records.map(({ values }) => ({
      element: values.element!,
      outage: values.outage || null,
      reason: values.reason!,
    })),
    costs: tables.costs.records.map(({ values }) => ({ unit: values.unit!, cost: Number(values.cost) })),
  };

  const unplaced: string[] = [];
  for (const { code, setting, name } of checkSettings(grid, settings)) {
    const table =
      tables[setting === 'sides' ? 'settings' : setting === 'setAside' || setting === 'costs' ? setting : 'elements'];
    const record = table.records.findLast(({ values }) =>
      setting === 'sides' ? values.value!.toUpperCase().includes(name) : name && Object.values(values).includes(name),
    );
    if (record) table.fault(record.row, `studies.settings.${code}`, { name: excerpt(name) });
    else unplaced.push(`${table.file}: ${t(`studies.settings.${code}`, { name: excerpt(name) })}`);
  }
  refuseIfFaulty();
  if (unplaced.length > 0) throw new FolderRefusal(unplaced);
  return { grid, settings, trm: exactTrm(terms, baseMw), notes: [...gridNotes, ...notes] };
}
