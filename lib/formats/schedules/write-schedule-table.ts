import writeWorkbook from 'write-excel-file/node';
import { isInflow, SCHEDULE_KINDS, type Schedule, type SeriesName } from '@/lib/engine/schedules/schedule';
import { periodStarts } from '@/lib/engine/time/market-time';
import type { Language, Translate } from '@/lib/platform/i18n/translator';
import { columnLetters } from '../tables/check-workbook-part';
import { writeCsvBytes } from '../tables/write-csv';
import type { ScheduleTable } from './read-schedule-table';

export const TABLE_FORMATS = ['xlsx', 'csv'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

export interface ScheduleTemplate extends ScheduleTable {
  /** A neighbour's values, which need not balance. */
  ofBorder: boolean;
  /** The codes that a heading may name. */
  codes: readonly { code: string; name: string }[];
}

const LEADING_COLUMNS = 3;
const HEADING = { fontWeight: 'bold', backgroundColor: '#E8EEF4', wrap: true } as const;

export const seriesHeading = ({ kind, counterparty }: SeriesName, t: Translate): string =>
  `${t(`schedules.kind.${kind}`)} ${counterparty}`.trim();

/** By its headings and up to the last column, so that a column that the trader inserts or adds counts too. */
function balanceFormula({ series }: Schedule, row: number, t: Translate): string {
  const [first, last] = [columnLetters(LEADING_COLUMNS + 2), columnLetters(LEADING_COLUMNS + series.length + 100)];
  const terms = SCHEDULE_KINDS.map((kind) => {
    const sum = `SUMIF($${first}$1:$${last}$1,"${t(`schedules.kind.${kind}`)}*",${first}${row}:${last}${row})`;
    return `${isInflow(kind) ? '+' : '-'}${sum}`;
  });
  return `ROUND(${terms.join('').slice(1)},3)`;
}

/** A day to fill in, which `readScheduleTable` reads back. */
export async function writeScheduleTable(
  { day, owner, schedule, ofBorder, codes }: ScheduleTemplate,
  fileFormat: TableFormat,
  { t, format }: Language,
): Promise<Uint8Array> {
  const { minutes, series } = schedule;
  const leading = [
    t(ofBorder ? 'files.schedule.border' : 'files.fields.party'),
    t('files.fields.date'),
    t('files.fields.hour'),
  ];
  const headings = series.map((each) => `${seriesHeading(each, t)} (MW)`);
  const labels = periodStarts(day, minutes).map((start) => format.period(start, minutes).replace('–', '-'));
  if (fileFormat === 'csv') {
    const rows = labels.map((label, index) => [owner, day, label, ...series.map(({ mw }) => mw[index])]);
    return writeCsvBytes([[...leading, ...headings], ...rows]);
  }

  const balance = ofBorder ? [] : [`${t('files.schedule.balance')} (MW)`];
  const rows = labels.map((label, index) => [
    { value: owner },
    { value: new Date(`${day}T00:00Z`), format: 'yyyy-mm-dd' },
    { value: label },
    ...balance.map(() => ({
      type: 'Formula' as const,
      value: balanceFormula(schedule, index + 2, t),
      textColor: '#5B6673',
    })),
    ...series.map(({ mw }) => ({ value: Number(mw[index]) })),
  ]);
  const help = [
    ...(['rows', ofBorder ? 'borderColumns' : 'columns'] as const).map((key) => [
      { value: t(`files.schedule.help.${key}`) },
    ]),
    [],
    [t('files.fields.code'), t('files.fields.name')].map((value) => ({ value, ...HEADING })),
    ...codes.map(({ code, name }) => [{ value: code }, { value: name }]),
  ];
  const all = [...leading, ...balance, ...headings];
  return writeWorkbook([
    {
      sheet: t('files.schedule.sheet'),
      data: [all.map((value) => ({ value, ...HEADING })), ...rows],
      columns: all.map((heading) => ({ width: Math.max(17, heading.length + 3) })),
      stickyRowsCount: 1,
      stickyColumnsCount: LEADING_COLUMNS + balance.length,
    },
    { sheet: t('files.schedule.help.sheet'), data: help, columns: [{ width: 20 }, { width: 60 }] },
  ]).toBuffer();
}
