import { periodStarts, marketText, utcText } from '@/lib/engine/time/market-time';
import { endsOf } from '@/lib/formats/entsoe/series-ends';
import type { InputFile, Mapping } from '@/lib/formats/read-result';
import type { PowerPoint } from '@/lib/formats/schedules/power';
import { readScheduleFile, type ScheduleFileRead } from '@/lib/formats/schedules/read-schedule-file';
import type { Language } from '@/lib/platform/i18n/translator';
import { line, type Report } from './read-report';

type Series = Partial<Record<'id' | 'businessType' | 'inParty' | 'outParty' | 'inArea' | 'outArea', string>> & {
  points: PowerPoint[];
};

/** A table names parties and borders by their codes, and the home area not at all. */
function seriesOf(read: ScheduleFileRead): Series[] {
  if (!('table' in read)) return read.series;
  if (!read.table) return [];
  const { day, owner, schedule } = read.table;
  const { minutes } = schedule;
  return schedule.series.map((series) => ({
    ...endsOf(series, { party: owner, other: series.counterparty }),
    id: `${series.kind} ${series.counterparty}`.trim(),
    points: periodStarts(day, minutes).map((start, index) => ({ start, minutes, mw: series.mw[index] ?? '0' })),
  }));
}

export async function scheduleReport(file: InputFile, mapping: Mapping, { t, format }: Language): Promise<Report> {
  const outcome = await readScheduleFile(file, mapping);
  const all = seriesOf(outcome);
  const heading = 'heading' in outcome ? outcome.heading : null;
  const widths = [-25, 7, 12];
  return {
    outcome,
    name: 'series',
    extras: heading ? { document: heading.id, revision: heading.revision, sender: heading.sender } : {},
    items: () =>
      all.map((series) => ({
        id: series.id || null,
        business_type: series.businessType || null,
        in_party: series.inParty || null,
        out_party: series.outParty || null,
        in_area: series.inArea || null,
        out_area: series.outArea || null,
        points: series.points.map(({ start, minutes, mw }) => ({ start: utcText(start), minutes, mw })),
      })),
    *lines() {
      const end = (...names: (string | undefined)[]) => names.filter(Boolean).join(' ') || '–';
      for (const { id, businessType, inParty, outParty, inArea, outArea, points } of all) {
        yield `${end(id)} (${end(businessType)}): ${end(outParty, outArea)} → ${end(inParty, inArea)}`;
        yield line(widths, [t('files.command.start'), t('files.fields.minutes'), 'MW']);
        for (const { start, minutes, mw } of points)
          yield line(widths, [marketText(start), String(minutes), format.exact(mw, 3)]);
        yield '';
      }
      yield t('files.command.series', { count: format.number(all.length) });
    },
  };
}
