import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { Option, type Command } from 'commander';
import { scaledText } from '@/lib/engine/quantities/decimal';
import { mwhText } from '@/lib/engine/quantities/energy';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { marketText, startOfDay, utcText, type Instant } from '@/lib/engine/time/market-time';
import { remembered } from '@/lib/formats/cells/read-text';
import { LIMITS, MIB } from '@/lib/formats/limits';
import { ENERGY_UNITS, mappingSchema } from '@/lib/formats/mapping';
import { readPrices } from '@/lib/formats/prices/read-prices';
import { describeNote, describeProblem } from '@/lib/formats/problems';
import type { InputFile, Mapping, ReadOutcome, SeriesDayRead } from '@/lib/formats/read-result';
import { readSeries } from '@/lib/formats/series/read-series';
import { LOCALES, type Locale } from '@/lib/platform/i18n/locale';
import { language, type Language, type Translate } from '@/lib/platform/i18n/translator';
import { line, type Report } from './read-report';
import { scheduleReport } from './read-schedule';

type Options = Omit<Mapping, 'columns' | 'constants' | 'seriesColumns' | 'firstHour' | 'minutes'> & {
  lang: Locale;
  json?: boolean;
  firstHour?: string;
  minutes?: string;
  column?: string[];
  constant?: string[];
  series?: string[];
};

const choice = (flags: string, help: string, choices: readonly string[]) => new Option(flags, help).choices(choices);
const repeatable = (flags: string, help: string) =>
  new Option(flags, help).argParser((value, before: string[] = []) => [...before, value]);

const mappingOptions = (): Record<keyof Mapping, Option> => ({
  sheet: new Option('--sheet <name>', 'the sheet of a workbook'),
  columns: repeatable('--column <field=heading>', 'the column of a field; no heading leaves the field unread'),
  constants: repeatable('--constant <field=value>', 'one value for every row, such as point=P1'),
  seriesColumns: repeatable(
    '--series <point:field=heading>',
    'what a column holds, in a table with one for each point',
  ),
  decimalMark: choice('--decimal-mark <.|,>', 'the decimal mark', ['.', ',']),
  dateOrder: choice('--date-order <dmy|mdy>', 'day or month first', ['dmy', 'mdy']),
  zone: choice('--zone <market|utc>', 'the zone of times that state none', ['market', 'utc']),
  firstHour: choice('--first-hour <0|1>', 'the number of the first hour of a day', ['0', '1']),
  minutes: choice('--minutes <15|60>', 'the length of periods that state none', ['15', '60']),
  energyUnit: choice('--energy-unit <unit>', 'the unit of energies that state none', ENERGY_UNITS),
  encoding: new Option('--encoding <name>', 'the encoding of a text that is not Unicode, such as windows-1250'),
});

function mappingOf(options: Options, t: Translate): Mapping {
  const { sheet, decimalMark, dateOrder, zone, energyUnit, encoding, firstHour, minutes } = options;
  const pairs = (texts: string[] = []) => texts.map((text) => /^([^=]+)=(.*)$/s.exec(text)?.slice(1) ?? ['', '']);
  const parsed = mappingSchema.safeParse({
    ...{ sheet, decimalMark, dateOrder, zone, energyUnit, encoding },
    firstHour: firstHour && Number(firstHour),
    minutes: minutes && Number(minutes),
    columns: Object.fromEntries(pairs(options.column).map(([field, heading]) => [field, heading || null])),
    constants: Object.fromEntries(pairs(options.constant)),
    seriesColumns: pairs(options.series).map(([target = '', column]) => {
      const at = target.lastIndexOf(':');
      return { column, subject: target.slice(0, Math.max(at, 0)), field: target.slice(at + 1) };
    }),
  });
  if (parsed.success) return parsed.data;
  const key = parsed.error.issues[0]?.path[0] as keyof Mapping;
  throw new Error(t('files.command.badOption', { option: mappingOptions()[key].flags }));
}

/** A pipe has no size to check first, so it is read only as far as the limit. */
async function loadFile(path: string, t: Translate): Promise<InputFile | string> {
  try {
    const facts = await stat(path);
    if (facts.size > LIMITS.maxFileBytes)
      return t('files.problems.fileTooLarge', { limit: String(LIMITS.maxFileBytes / MIB) });
    const piped = async () => Buffer.concat(await createReadStream(path, { end: LIMITS.maxFileBytes }).toArray());
    return { name: path, bytes: await (facts.isFile() ? readFile(path) : piped()) };
  } catch (error) {
    return t('files.command.cannotOpen', { reason: (error as NodeJS.ErrnoException).code ?? '?' });
  }
}

async function pricesReport(file: InputFile, mapping: Mapping, { t, format }: Language): Promise<Report> {
  const outcome = await readPrices(file, mapping);
  const { points, unpublished, area } = outcome;
  const widths = [-25, 7, 16];
  return {
    outcome,
    extras: { unpublished, area },
    name: 'points',
    items: () =>
      points.map(({ start, minutes, cents }) => ({ start: utcText(start), minutes, eur_mwh: scaledText(cents, 2) })),
    *lines() {
      yield line(widths, [t('files.command.start'), t('files.fields.minutes'), t('files.fields.eur_mwh')]);
      for (const { start, minutes, cents } of points)
        yield line(widths, [marketText(start), String(minutes), format.number(scaledText(cents, 2), 2)]);
      yield `\n${t('files.command.periods', { count: format.number(points.length) })}`;
      if (area) yield t('files.command.area', { area });
    },
  };
}

function* readingsOf(days: SeriesDayRead[], timeText: (start: Instant) => string) {
  const [midnightOf, textOf] = [
    remembered((day) => startOfDay(String(day))),
    remembered((start) => timeText(Number(start))),
  ];
  for (const { subject: point, day, minutes, rows, channels } of days)
    for (let index = 0; index < rows.length; index++) {
      if (rows[index] === 0) continue;
      const start = textOf(midnightOf(day) + index * minutes * MINUTE_MS);
      const [injection_mwh = '', withdrawal_mwh = ''] = channels.map((channel) => mwhText(channel[index] ?? 0n));
      yield { point, start, minutes, injection_mwh, withdrawal_mwh };
    }
}

async function meterReport(file: InputFile, mapping: Mapping, { t, format }: Language): Promise<Report> {
  const outcome = await readSeries('meter', file, mapping);
  const widths = [-outcome.days.reduce((widest, { subject }) => Math.max(widest, subject.length), 14), -25, 7, 16, 16];
  return {
    outcome,
    extras: {},
    name: 'points',
    items: () => readingsOf(outcome.days, utcText),
    *lines() {
      const energies = [t('files.fields.injection_mwh'), t('files.fields.withdrawal_mwh')];
      yield line(widths, [t('files.fields.point'), t('files.command.start'), t('files.fields.minutes'), ...energies]);
      let count = 0;
      for (const { point, start, minutes, injection_mwh, withdrawal_mwh } of readingsOf(outcome.days, marketText)) {
        yield line(widths, [
          point,
          start,
          String(minutes),
          format.exact(injection_mwh, 3),
          format.exact(withdrawal_mwh, 3),
        ]);
        count++;
      }
      yield `\n${t('files.command.periods', { count: format.number(count) })}`;
    },
  };
}

function* outputOf(report: Report, json: boolean, t: Translate): Generator<string> {
  const notes = report.outcome.notes.map((note) => describeNote(note, t));
  if (!json) {
    for (const lines of [report.lines(), notes]) for (const text of lines) yield `${text}\n`;
    return;
  }
  yield `{"${report.name}":[`;
  let before = '\n';
  for (const item of report.items()) {
    yield before + JSON.stringify(item);
    before = ',\n';
  }
  yield `\n],${JSON.stringify({ ...report.extras, notes }).slice(1)}\n`;
}

/** Waits for a slow reader, so that a month of readings is never held as one text. */
async function print(pieces: Iterable<string>): Promise<void> {
  let pending = '';
  for (const piece of pieces) {
    pending += piece;
    if (pending.length < 65_536) continue;
    const flushed = process.stdout.write(pending);
    pending = '';
    if (!flushed && !(await once(process.stdout, 'drain').catch(() => null))) return;
  }
  process.stdout.write(pending);
}

function causesOf({ problems, problemCount }: ReadOutcome, t: Translate): string[] {
  const options = mappingOptions();
  const causes = problems.map((problem) =>
    [
      describeProblem(problem, t),
      ...(problem.ask ? [t('files.command.useOption', { option: options[problem.ask].flags })] : []),
    ].join(' '),
  );
  const unlisted = problemCount - problems.length;
  return unlisted > 0 ? [...causes, t('files.command.moreProblems', { count: String(unlisted) })] : causes;
}

export function registerRead(program: Command): void {
  const read = program.command('read').description('show how an upload understands a file');
  const verbs = [
    ['prices', 'day-ahead prices: CSV, XLSX or ENTSO-E XML', pricesReport],
    ['meter', 'meter readings: CSV or XLSX', meterReport],
    ['schedule', 'a day’s schedule: ENTSO-E or ESS XML, CSV or XLSX', scheduleReport],
  ] as const;
  for (const [name, description, reportOf] of verbs) {
    const command = read.command(name).description(description).argument('<file>').option('--json', 'print JSON');
    command.addOption(choice('--lang <en|sq>', 'the language of the output', LOCALES).default('en'));
    for (const option of Object.values(mappingOptions())) command.addOption(option);
    command.action(async (path: string, options: Options) => {
      const words = language(options.lang);
      const mapping = mappingOf(options, words.t);
      const file = await loadFile(path, words.t);
      const report = typeof file === 'string' ? null : await reportOf(file, mapping, words);
      if (report?.outcome.problemCount === 0) return print(outputOf(report, options.json ?? false, words.t));
      const causes = report ? causesOf(report.outcome, words.t) : [file];
      process.stderr.write(causes.map((cause) => `${path}: ${cause}\n`).join(''));
      process.exitCode = 1;
    });
  }
}
