import { SERIES_KINDS, type SeriesKind } from '@/lib/engine/series/series';
import { parseHeading } from '../tables/headings';
import { FILE_KINDS } from '../file-kinds';
import { Fault, Refusal } from '../findings';
import type { Mapping } from '../read-result';
import type { Needs } from '../tables/find-headings';
import { findColumn, labelsOf, missingColumns } from '../tables/match-columns';
import type { Column, Table } from '../tables/table';
import { hasTimeColumn } from './read-period';

/** The columns of one series or, where `subject` is a column, of all the series that it names. */
export interface SeriesColumns {
  subject?: Column;
  channels: (Column | undefined)[];
}

const channelNames = (kind: SeriesKind): string[] => SERIES_KINDS[kind].channels.map(({ name }) => name);
const subjectField = (kind: SeriesKind): string => (kind === 'meter' ? 'point' : 'party');

export function needsOf(kind: SeriesKind, mapping: Mapping): Needs {
  const names = channelNames(kind);
  const wide = new Set((mapping.seriesColumns ?? []).map(({ field }) => field));
  const isLevel = SERIES_KINDS[kind].measure === 'level';
  const fields = FILE_KINDS[kind].fields.filter(({ name }) => (isLevel ? !wide.has(name) : wide.size === 0));
  return (columns, headings) => {
    const labels = labelsOf(headings);
    const lacksEnergy = !isLevel && wide.size === 0 && !names.some((name) => columns.has(name));
    return [
      ...(hasTimeColumn(columns) ? [] : [new Fault('missingTime', { headings: labels }, 'columns')]),
      ...missingColumns(fields, columns, headings),
      ...(lacksEnergy ? [new Fault('missingColumn', { field: names.join(' / '), headings: labels }, 'columns')] : []),
    ];
  };
}

/** An absent energy is zero, but not while a column that nobody reads looks as if it held it. */
function checkAbsentEnergy({ columns, headings, mapping, findings }: Table, field: string): void {
  const read = new Set([...columns.values()].map(({ heading }) => heading));
  const stem = parseHeading(field).core.slice(0, 5);
  const suspect = headings.find(
    (heading) => !read.has(heading) && (heading.unit || (stem.length > 4 && heading.core.includes(stem))),
  );
  if (suspect && mapping.columns?.[field] !== null)
    throw new Refusal(new Fault('unrecognisedEnergy', { field }, 'columns'), { column: suspect.label });
  findings.note('absentIsZero', { field });
}

export function seriesColumnsOf(table: Table, kind: SeriesKind): SeriesColumns[] {
  const names = channelNames(kind);
  const isLevel = SERIES_KINDS[kind].measure === 'level';
  const plain = names.map((name) => table.columns.get(name));
  const wide = table.mapping.seriesColumns ?? [];
  if (wide.length === 0) {
    if (!isLevel) for (const name of names) if (!table.columns.has(name)) checkAbsentEnergy(table, name);
    return [{ subject: isLevel ? undefined : table.columns.get(subjectField(kind)), channels: plain }];
  }

  const bySubject = new Map<string, SeriesColumns>();
  for (const { column: label, subject: written, field } of wide) {
    const [column, index, subject] = [
      findColumn(table.headings, label),
      names.indexOf(field),
      isLevel ? '' : written.trim(),
    ];
    if (column instanceof Fault) throw new Refusal(column);
    const place = { column: label };
    if (index < 0)
      throw new Refusal(new Fault('unknownField', { value: field, fields: names.join(', ') }, 'seriesColumns'), place);
    if (!isLevel && subject === '') throw new Refusal(new Fault('missingSubject', undefined, 'seriesColumns'), place);
    const series = bySubject.get(subject) ?? {
      subject: isLevel ? undefined : { index: -1, heading: column.heading, constant: subject },
      channels: isLevel ? plain.map((own, at) => (wide.some((one) => one.field === names[at]) ? undefined : own)) : [],
    };
    const rival = series.channels[index];
    if (rival)
      throw new Refusal(
        new Fault('ambiguousColumn', { field, headings: labelsOf([rival.heading, column.heading]) }, 'seriesColumns'),
      );
    series.channels[index] = column;
    bySubject.set(subject, series);
  }
  return [...bySubject.values()];
}
