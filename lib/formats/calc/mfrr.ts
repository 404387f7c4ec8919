import { eurPerMwh, manualEur, minutesByPeriod, mwhOf, orderWs, type ManualPart } from '@/lib/engine/balancing/energy';
import { QUARTER_MS } from '@/lib/engine/balancing/set-points';
import { sumOf } from '@/lib/engine/balancing/statements';
import { centsText, type DecimalText } from '@/lib/engine/quantities/decimal';
import type { Regulation } from '@/lib/engine/reserves/contract';
import { DAY_MS, MINUTE_MS } from '@/lib/engine/time/days';
import { marketText, type Instant } from '@/lib/engine/time/market-time';
import type { Language } from '@/lib/platform/i18n/translator';
import { LIMITS } from '../limits';
import type { Field } from '../tables/field';
import { keyOf } from '../tables/headings';
import { MW_ALIASES, PRICE_ALIASES } from './auction';
import { CALC_LIMITS, type Calculation, type TableSpec, type TextTable } from './calculation';
import { readFolder, type FolderTable, type TableRecord } from './read-folder';

/** An activation is walked by the quarter-hour, so all of them together have a bound too. */
const MAX_DAYS_IN_ALL = 5000;

const START: Field = { name: 'start', type: 'instant', required: true, aliases: ['from', 'fillimi', 'nga'] };
const PRICE: Field = {
  ...{ name: 'eur_mwh', type: 'decimal', places: 2, aliases: PRICE_ALIASES },
  ...{ min: `-${LIMITS.maxPriceEurPerMwh}`, max: `${LIMITS.maxPriceEurPerMwh}` },
};

const TABLES = {
  activations: {
    file: 'activations.csv',
    maxRows: 100_000,
    fields: [
      START,
      { name: 'end', type: 'instant', required: true, aliases: ['to', 'until', 'mbarimi', 'fundi', 'deri'] },
      {
        ...{ name: 'provider', type: 'text', maxLength: LIMITS.maxCodeLength, required: true },
        aliases: ['bsp', 'party', 'ofruesi', 'oshb', 'posh', 'pala'],
      },
      {
        ...{ name: 'direction', type: 'choice', required: true, aliases: ['drejtimi', 'kahu'] },
        choices: {
          up: ['upward', 'ngritës', 'ngritje', 'rritje', 'lart'],
          down: ['downward', 'zbritës', 'zbritje', 'ulje', 'poshtë'],
        },
      },
      {
        name: 'mw',
        type: 'decimal',
        places: 6,
        min: '0',
        max: `${LIMITS.maxPowerMw}`,
        required: true,
        aliases: MW_ALIASES,
      },
      {
        name: 'price_factor',
        type: 'decimal',
        places: 6,
        min: '-100',
        max: '100',
        aliases: ['factor', 'koeficienti', 'faktori'],
      },
      PRICE,
    ],
  },
  prices: {
    file: 'prices.csv',
    maxRows: CALC_LIMITS.maxPeriods,
    optional: true,
    fields: [
      START,
      { name: 'minutes', type: 'decimal', places: 0, required: true, aliases: ['minuta', 'minutat'] },
      { ...PRICE, required: true },
    ],
  },
} satisfies Record<string, TableSpec>;

/** By the start of each quarter-hour. */
function readPrices(table: FolderTable): Map<Instant, TableRecord> {
  const prices = new Map<Instant, TableRecord>();
  for (const record of table.records) {
    const { row, values } = record;
    const [start, minutes] = [Date.parse(values.start!), Number(values.minutes)];
    if (minutes !== 15 && minutes !== 60) table.fault(row, 'files.problems.otherLength', { value: minutes });
    else if (start % (minutes * MINUTE_MS) !== 0)
      table.fault(row, 'files.problems.offBoundary', { value: marketText(start), minutes });
    else {
      const quarters = Array.from({ length: minutes / 15 }, (_, index) => start + index * QUARTER_MS);
      const rival = quarters
        .map((at) => prices.get(at))
        .find((other) => other && other.values.eur_mwh !== values.eur_mwh);
      if (rival)
        table.fault(row, 'files.problems.conflictingPeriod', { start: marketText(start), other: rival.row, row });
      else for (const at of quarters) prices.set(at, record);
    }
  }
  return prices;
}

function partsOf({ row, values }: TableRecord, table: FolderTable, prices: Map<Instant, TableRecord> | null) {
  const [start, end] = [Date.parse(values.start!), Date.parse(values.end!)];
  const { price_factor: factor = '', eur_mwh: fixed = '' } = values;
  const parts: ManualPart[] = [];
  if (end <= start) table.fault(row, 'balancing.calc.noLength', {});
  else if (start % MINUTE_MS !== 0 || end % MINUTE_MS !== 0) table.fault(row, 'balancing.calc.wholeMinutes', {});
  else if ((factor === '') === (fixed === '')) table.fault(row, 'balancing.calc.onePrice', {});
  else if (prices) {
    for (const { period, minutes } of minutesByPeriod({ start, end }, 15)) {
      const exchangeEur = prices.get(period)?.values.eur_mwh;
      const priceEur = eurPerMwh({ kind: fixed ? 'fixed' : 'factor', value: fixed || factor }, exchangeEur);
      if (priceEur === null) {
        table.fault(row, 'balancing.calc.noPrice', { start: marketText(period) });
        break;
      }
      parts.push({ direction: values.direction as Regulation, mw: values.mw!, minutes, priceEur });
    }
  }
  return parts;
}

function mfrrReport(parts: Map<string, ManualPart[]>) {
  const mwh = (own: ManualPart[], direction: Regulation): DecimalText =>
    mwhOf(own.reduce((sum, part) => sum + (part.direction === direction ? orderWs(part.mw, part.minutes) : 0n), 0n));
  const providers = [...parts]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([provider, own]) => ({
      ...{ provider, up_mwh: mwh(own, 'up'), down_mwh: mwh(own, 'down') },
      amount_eur: centsText(manualEur(own)),
    }));
  return { providers, total_eur: centsText(sumOf(providers.map(({ amount_eur }) => amount_eur))) };
}

const mfrrText = ({ providers, total_eur }: ReturnType<typeof mfrrReport>, { t, format }: Language): TextTable => ({
  title: t('balancing.sign'),
  headings: [
    t('balancing.provider'),
    ...(['upMwh', 'downMwh', 'amountEur'] as const).map((name) => t(`balancing.figure.${name}`)),
  ],
  labels: 1,
  rows: [
    ...providers.map(({ provider, up_mwh, down_mwh, amount_eur }) => [
      ...[provider, format.number(up_mwh, 3), format.number(down_mwh, 3), format.number(amount_eur, 2)],
    ]),
    [t('common.total'), '', '', format.number(total_eur, 2)],
  ],
});

export const mfrr: Calculation = {
  description: 'settle the energy of manual activations',
  tables: Object.values(TABLES),
  async run(files, language, reading = {}) {
    const { tables, notes, refuseIfFaulty } = await readFolder(files, TABLES, reading, language.t);
    const { activations } = tables;
    const prices = readPrices(tables.prices);
    const parts = new Map<string, ManualPart[]>();
    const seen = new Map<string, number>();
    const spellings = new Map<string, string>();
    let lengthMs = 0;
    for (const record of activations.records) {
      const { row, values } = record;
      lengthMs += Math.max(0, Date.parse(values.end!) - Date.parse(values.start!));
      if (lengthMs > MAX_DAYS_IN_ALL * DAY_MS) {
        activations.fault(row, 'balancing.calc.tooLong', { limit: MAX_DAYS_IN_ALL });
        break;
      }
      // Two equal rows may be two orders or one pasted twice, and the amount depends on which.
      const other = seen.get(JSON.stringify(values));
      if (other) activations.fault(row, 'balancing.calc.twice', { other });
      seen.set(JSON.stringify(values), row);
      const [value, key] = [values.provider!, keyOf(values.provider!.normalize('NFKC'))];
      const first = spellings.get(key) ?? value;
      if (first !== value) activations.fault(row, 'balancing.calc.alike', { value, first });
      if (key) spellings.set(key, first);
      const own = parts.get(values.provider!) ?? [];
      for (const part of partsOf(record, activations, tables.prices.isSound() ? prices : null)) own.push(part);
      parts.set(values.provider!, own);
    }
    refuseIfFaulty();
    const report = mfrrReport(parts);
    return { json: report, text: () => [mfrrText(report, language)], notes };
  },
};
