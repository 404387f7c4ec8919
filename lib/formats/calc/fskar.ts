import { eurText, volumeTexts } from '@/lib/engine/interconnection/month';
import { PLACES } from '@/lib/engine/interconnection/quarter';
import {
  QUARTER_MS,
  quarterSettler,
  type AreaInputs,
  type SettledQuarter,
  type Stretch,
} from '@/lib/engine/interconnection/settle';
import { INTERCONNECTION_PARAMETERS } from '@/lib/engine/rules/subjects/interconnection';
import { marketText, utcText } from '@/lib/engine/time/market-time';
import type { Language } from '@/lib/platform/i18n/translator';
import { groupBy } from '../group-by';
import {
  AREA_FIGURES,
  isYes,
  AREA_SERIES,
  areaValues,
  codeField,
  EXCHANGE_LIMITS,
  EXCHANGE_TABLES,
  required,
  scaled,
  START,
} from '../interconnection/tables';
import { CALC_LIMITS, type Calculation, type TableSpec, type TextTable } from './calculation';
import { readFolder, sameValues, type FolderTable, type TableRecord } from './read-folder';

const { schedule, metered, virtual, ...prices } = AREA_FIGURES;

const TABLES = {
  frequency: {
    file: 'frequency.csv',
    maxRows: CALC_LIMITS.maxPeriods,
    fields: [...EXCHANGE_TABLES.frequency, { ...prices.dayAhead, name: 'official_eur_mwh', aliases: [] }],
  },
  areas: {
    file: 'areas.csv',
    maxRows: EXCHANGE_LIMITS.maxRows,
    fields: [
      ...[START, codeField('block', 'blloku'), codeField('area', 'zona')],
      { name: 'k_mw_hz', type: 'decimal', places: PLACES.k, positive: true, max: '999999', required: true },
      ...[schedule, metered, virtual].map(required),
      ...Object.values(prices),
      { name: 'hvdc', type: 'flag' },
    ],
  },
} satisfies Record<string, TableSpec>;

const enacted = (name: keyof typeof INTERCONNECTION_PARAMETERS) => INTERCONNECTION_PARAMETERS[name].enacted.at(-1)![1];

/** By their start. A row that is repeated exactly counts once. */
function byQuarter(table: FolderTable, records: readonly TableRecord[]): Map<number, TableRecord> {
  const found = new Map<number, TableRecord>();
  for (const record of records) {
    const [{ row }, start] = [record, Date.parse(record.values.start!)];
    const other = found.get(start);
    if (start % QUARTER_MS !== 0)
      table.fault(row, 'files.problems.offBoundary', { value: marketText(start), minutes: 15 });
    else if (!other) found.set(start, record);
    else if (!sameValues(other, record))
      table.fault(row, 'files.problems.conflictingPeriod', { start: marketText(start), other: other.row, row });
  }
  return found;
}

function readArea(table: FolderTable, records: TableRecord[], starts: Set<number>): AreaInputs {
  const [rows, first] = [byQuarter(table, records), records[0]!];
  const { area: code = '', block = '', hvdc } = first.values;
  const area: AreaInputs = {
    code,
    block,
    hvdc: isYes(hvdc),
    edges: [null, null],
    k: [],
    schedule: [],
    metered: [],
    virtual: [],
    dayAhead: [],
    imbalance: [],
  };
  for (const [start, { row, values }] of rows) {
    if (!starts.has(start)) table.fault(row, 'interconnection.calc.noFrequency', { start: marketText(start) });
    if (values.block !== block || isYes(values.hvdc) !== area.hvdc)
      table.fault(row, 'interconnection.calc.twoBlocks', { area: code, other: first.row });
  }
  for (const start of starts) {
    const values = rows.get(start)?.values;
    if (!values) {
      table.fault(first.row, 'interconnection.calc.noRow', { area: code, start: marketText(start) });
      break;
    }
    const figures = areaValues(values);
    area.k.push(scaled(values.k_mw_hz, PLACES.k));
    for (const name of AREA_SERIES) area[name].push(figures[name]);
  }
  return area;
}

function reportOf(quarters: SettledQuarter[]) {
  const cents = new Map<string, bigint>();
  const areas = quarters.flatMap(({ start, lines }) =>
    [...lines].map(([area, line]) => {
      const { containment, ramping, unintended } = volumeTexts(line);
      cents.set(area, (cents.get(area) ?? 0n) + line.cents!);
      return {
        start: utcText(start),
        area,
        fcp_mwh: containment,
        ramping_mwh: ramping,
        unintended_mwh: unintended,
        amount_eur: eurText(line.cents!),
      };
    }),
  );
  return {
    prices: quarters.map(({ start, reference, component }) => ({
      start: utcText(start),
      reference_eur_mwh: eurText(reference!),
      frequency_eur_mwh: eurText(component!),
      price_eur_mwh: eurText(reference! + component!),
    })),
    areas,
    totals: [...cents].map(([area, sum]) => ({ area, amount_eur: eurText(sum) })),
  };
}

function textOf(report: ReturnType<typeof reportOf>, { t, format }: Language): TextTable[] {
  const table = (title: string, headings: string[], labels: number, rows: Record<string, string>[]): TextTable => ({
    ...{ title, headings, labels },
    rows: rows.map((row) =>
      Object.entries(row).map(([name, value], at) =>
        name === 'start' ? marketText(Date.parse(value)) : at < labels ? value : format.exact(value),
      ),
    ),
  });
  const [period, area, amount] = [t('common.period'), t('interconnection.area'), t('interconnection.figure.amount')];
  const named = (...names: ('reference' | 'component' | 'price' | 'containment' | 'ramping' | 'unintended')[]) =>
    names.map((name) => t(`interconnection.figure.${name}`));
  return [
    table(t('interconnection.figure.price'), [period, ...named('reference', 'component', 'price')], 1, report.prices),
    table(
      t('interconnection.sign'),
      [period, area, ...named('containment', 'ramping', 'unintended'), amount],
      2,
      report.areas,
    ),
    table(t('common.total'), [area, amount], 1, report.totals),
  ];
}

export const fskar: Calculation = {
  description: 'settle containment, ramping and unintended energy between operators',
  tables: Object.values(TABLES),
  async run(files, language, reading = {}) {
    const { tables, notes, refuseIfFaulty } = await readFolder(files, TABLES, reading, language.t);
    const periods = [...byQuarter(tables.frequency, tables.frequency.records)].sort(([a], [b]) => a - b);
    refuseIfFaulty();
    periods.forEach(([start, { row }], at) => {
      const expected = at === 0 ? start : periods[at - 1]![0] + QUARTER_MS;
      if (start !== expected) tables.frequency.fault(row, 'interconnection.calc.gap', { start: marketText(expected) });
    });
    const starts = new Set(periods.map(([start]) => start));
    const byArea = groupBy(tables.areas.records, ({ values }) => values.area!);
    const stretch: Stretch = {
      ...{ start: periods[0]![0], count: periods.length, inKind: false, joint: [] },
      rule: {
        deadbandMhz: enacted('frequency_deadband_mhz'),
        capMhz: enacted('frequency_cap_mhz'),
        slopeEur: enacted('frequency_slope_eur'),
      },
      areas: [...byArea.keys()].sort().map((code) => readArea(tables.areas, byArea.get(code)!, starts)),
      deviation: periods.map(([, { values }]) => scaled(values.deviation_mhz, PLACES.deviation)),
      split: periods.map(([, { values }]) => Number(isYes(values.split))),
      official: periods.map(([, { values }]) => scaled(values.official_eur_mwh, 2)),
    };
    refuseIfFaulty();
    const settle = quarterSettler(stretch);
    const quarters = periods.map((_, index) => settle(index));
    for (const { start, blocks } of quarters.filter(({ reference }) => reference === null)) {
      const { code, areas } = blocks.find(({ price }) => !price)!;
      tables.areas.fault(byArea.get(areas[0]!.code)![0]!.row, 'interconnection.calc.noPrice', {
        block: code,
        start: marketText(start),
      });
    }
    refuseIfFaulty();
    const report = reportOf(quarters);
    return { json: report, text: () => textOf(report, language), notes };
  },
};
