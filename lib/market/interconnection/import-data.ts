import { z } from 'zod';
import { PLACES } from '@/lib/engine/interconnection/quarter';
import { QUARTER_MS } from '@/lib/engine/interconnection/settle';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { MISSING, missingValues } from '@/lib/engine/series/series';
import { DAY_MS, isValidOn, monthOf, type Day } from '@/lib/engine/time/days';
import { dayAt, marketText, periodCount, startOfDay } from '@/lib/engine/time/market-time';
import {
  AREA_SERIES,
  areaValues,
  EXCHANGE_LIMITS,
  EXCHANGE_TABLES,
  IMPORT_KINDS,
  isYes,
  scaled,
  type ImportKind,
} from '@/lib/formats/interconnection/tables';
import { MIB } from '@/lib/formats/limits';
import { packValues } from '@/lib/formats/packed-values';
import type { InputFile, Mapping, RecordsRead } from '@/lib/formats/read-result';
import { readTable } from '@/lib/formats/tables/read-table';
import { sha256 } from '@/lib/platform/access/secrets';
import { toDate } from '@/lib/platform/database/columns';
import { lock } from '@/lib/platform/database/database';
import { fileReasons } from '../documents/file-reasons';
import { loadParameters } from '../rules/load-rules';
import { field, optional } from '../use-case/fields';
import { denied, Refusal, refuseIfAny, type Reason } from '../use-case/refusal';
import { command, MARKET_DATA, type Context } from '../use-case/use-case';
import { loadBorders, tellOtherSide } from './borders';
import { loadAreas, loadTieLines } from './registers';
import { loadDays, SERIES } from './series-store';
import { neighbourIdOf } from './visibility';

const MAX_REASONS = 100;

export const exchangeFileTooLarge = (): Refusal =>
  new Refusal('tooLarge', [
    { code: 'files.problems.fileTooLarge', values: { limit: String(EXCHANGE_LIMITS.maxFileBytes / MIB) } },
  ]);

/** A row's values by series, or why it cannot be taken. An empty cell leaves what is stored. */
type RowReader = (values: Record<string, string>, day: Day) => [series: string, value: number | null][] | Reason;

async function readerOf(context: Context, kind: ImportKind): Promise<RowReader> {
  const neighbourId = neighbourIdOf(context);
  if (kind === 'metering') {
    const lines = (await loadTieLines(context.db)).filter((line) => !neighbourId || line.neighbourId === neighbourId);
    return ({ line: code = '', export_mwh }, day) => {
      if (!lines.some((line) => line.code === code && isValidOn(line, day)))
        return { code: 'interconnection.refusal.unknownLine', values: { code, day: { day } } };
      return [
        [
          SERIES.line(code, neighbourId ? 'neighbour' : 'home'),
          scaled(export_mwh, PLACES.energy)! * (neighbourId ? -1 : 1),
        ],
      ];
    };
  }
  if (kind === 'areas') {
    const areas = new Map((await loadAreas(context.db)).map((area) => [area.code, area]));
    return (values) => {
      const [code, figures] = [values.area!, areaValues(values)];
      if (!areas.has(code)) return { code: 'interconnection.refusal.unknownArea', values: { code } };
      if (areas.get(code)!.operator?.home && (figures.metered ?? figures.virtual) !== null)
        return { code: 'interconnection.refusal.homeVolumes' };
      if (values.second_imbalance_eur_mwh && !values.imbalance_eur_mwh)
        return { code: 'interconnection.refusal.secondAlone' };
      return AREA_SERIES.map((name) => [SERIES.area(code, name), figures[name]]);
    };
  }
  if (kind === 'compensation') {
    const parameters = await loadParameters(context.db);
    return ({ export_mw }, day) =>
      parametersOn(parameters, day).text('exchanges_in_money') === 'yes'
        ? { code: 'interconnection.refusal.inMoney', values: { day: { day } } }
        : [['compensation', scaled(export_mw, PLACES.power)]];
  }
  if (kind === 'frequency')
    return ({ deviation_mhz, split }) => [
      ['deviation', scaled(deviation_mhz, PLACES.deviation)],
      ['split', split ? Number(isYes(split)) : null],
    ];
  if (kind === 'prices') return ({ price_eur_mwh }) => [['official', scaled(price_eur_mwh, 2)]];
  return (values) => [
    [SERIES.statement('containment'), scaled(values.fcp_mwh, PLACES.energy)],
    [SERIES.statement('ramping'), scaled(values.ramping_mwh, PLACES.energy)],
    [SERIES.statement('unintended'), scaled(values.unintended_mwh, PLACES.energy)],
    [SERIES.statement('price'), scaled(values.price_eur_mwh, 2)],
    [SERIES.statement('amount'), scaled(values.amount_eur, 2)],
  ];
}

export async function readExchangeFile(kind: ImportKind, file: InputFile, mapping?: Mapping): Promise<RecordsRead> {
  if (file.bytes.length > EXCHANGE_LIMITS.maxFileBytes) throw exchangeFileTooLarge();
  const read = await readTable(file, EXCHANGE_TABLES[kind], mapping, EXCHANGE_LIMITS);
  refuseIfAny(fileReasons(read));
  return read;
}

export function collectDays(records: RecordsRead['records'], read: RowReader, today: Day) {
  const days = new Map<string, { series: string; day: Day; values: BigInt64Array; rows: number[] }>();
  const places = new Map<string, { day: Day; index: number }>();
  const reasons: Reason[] = [];
  for (const { row, values } of records) {
    if (reasons.length >= MAX_REASONS) break;
    const start = Date.parse(values.start!);
    if (!places.has(values.start!))
      places.set(values.start!, { day: dayAt(start), index: (start - startOfDay(dayAt(start))) / QUARTER_MS });
    const { day, index } = places.get(values.start!)!;
    const given = read(values, day);
    if (!Number.isInteger(index))
      reasons.push({ code: 'files.problems.offBoundary', row, values: { value: marketText(start), minutes: '15' } });
    else if (day > today) reasons.push({ code: 'interconnection.refusal.future', row, values: { day: { day } } });
    else if (!Array.isArray(given)) reasons.push({ ...given, row });
    else {
      for (const [series, value] of given) {
        if (value === null) continue;
        const key = `${day} ${series}`;
        if (!days.has(key)) days.set(key, { series, day, values: missingValues(periodCount(day, 15)), rows: [] });
        const own = days.get(key)!;
        if (own.values[index] !== MISSING && own.values[index] !== BigInt(value)) {
          reasons.push({
            code: 'files.problems.conflictingPeriod',
            row,
            values: { start: marketText(start), other: String(own.rows[index]), row: String(row) },
          });
          break;
        }
        [own.values[index], own.rows[index]] = [BigInt(value), row];
      }
    }
  }
  const hourly = [...days.values()].find(({ values }) =>
    values.every((value, index) => (value !== MISSING) === (index % 4 === 0)),
  );
  if (hourly)
    reasons.push({ code: 'interconnection.refusal.hourly', row: hourly.rows[0], values: { day: { day: hourly.day } } });
  refuseIfAny(reasons);
  return days;
}

/** Lays a file's values over those that are stored. All of it is saved or none, and sending it again changes nothing. */
export const importExchangeData = command({
  action: 'importExchangeData',
  permission: 'exchanges.agree',
  input: z.object({
    ...{
      kind: z.enum(IMPORT_KINDS),
      name: field.text(255),
      bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
    },
    ...{ decimalMark: optional(z.enum(['.', ','])), dateOrder: optional(z.enum(['dmy', 'mdy'])) },
    ...{ encoding: optional(z.enum(['windows-1250', 'windows-1252'])), sheet: optional(field.text(100)) },
  }),
  async run(context, { kind, name, bytes, ...reading }) {
    const senderId = neighbourIdOf(context);
    if (senderId && kind !== 'metering') throw denied('forbidden');
    const mapping = Object.fromEntries(Object.entries(reading).filter(([, value]) => value !== null));
    const read = await readExchangeFile(kind, { name, bytes }, mapping);

    await lock(context, MARKET_DATA);
    const given = collectDays(read.records, await readerOf(context, kind), context.today);
    const span = [...given.values()].map(({ day }) => day).sort();
    if (span.length === 0) refuseIfAny([{ code: 'interconnection.refusal.noValues' }]);
    if (Date.parse(span.at(-1)!) - Date.parse(span[0]!) >= EXCHANGE_LIMITS.maxDays * DAY_MS)
      refuseIfAny([{ code: 'interconnection.refusal.tooLong', values: { limit: EXCHANGE_LIMITS.maxDays } }]);
    const stored = new Map(
      (await loadDays(context, span[0]!, span.at(-1)!)).map(({ day, series, values }) => [`${day} ${series}`, values]),
    );
    const counts = { added: 0, changed: 0 };
    const days = [...given].flatMap(([key, { series, day, values: fresh }]) => {
      const [values, before] = [stored.get(key) ?? missingValues(fresh.length), counts.added + counts.changed];
      fresh.forEach((value, index) => {
        if (value === MISSING || value === values[index]) return;
        counts[values[index] === MISSING ? 'added' : 'changed']++;
        values[index] = value;
      });
      return counts.added + counts.changed > before ? [{ series, day, values }] : [];
    });
    const result = { ...counts, notes: read.notes };
    if (days.length === 0) return { result, audit: null };

    const months = [...new Set(days.map(({ day }) => monthOf(day)))].sort();
    const origin = { kind, fileName: name, sha256: sha256(bytes), ...counts };
    const { id: importId } = await context.db.exchangeImport.create({
      data: { ...origin, senderId, months, createdAt: context.now, createdByName: context.actorName },
    });
    await context.db.exchangeDay.createMany({
      data: days.map(({ series, day, values }) => ({
        importId,
        series,
        day: toDate(day),
        values: packValues([values]),
      })),
    });
    for (const month of kind === 'metering' ? months : []) {
      const touched = new Set(days.flatMap(({ series, day }) => (monthOf(day) === month ? [series] : [])));
      const side = senderId ? 'neighbour' : 'home';
      for (const border of await loadBorders(context, month)) {
        const whole = border.lines.every((line) => !line[side].includes(null));
        if (whole && border.lines.some(({ code }) => touched.has(SERIES.line(code, side))))
          await tellOtherSide(context, border, month, 'changed');
      }
    }
    return { result, audit: { subject: months.join(', '), details: origin } };
  },
});
