import { SeriesChart } from '@/components/charts/series-chart';
import { Card } from '@/components/ui/card';
import { Figures } from '@/components/ui/facts';
import { Table } from '@/components/ui/table';
import { SERIES_KINDS, type SeriesKind } from '@/lib/engine/series/series';
import { dayAt } from '@/lib/engine/time/market-time';
import { FILE_KINDS, isSeriesKind, type KindField } from '@/lib/formats/file-kinds';
import type { FileKind } from '@/lib/formats/read-result';
import type { Preview, SeriesSummary } from '@/lib/market/uploads/preview';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';

const MAX_TICKS = 12;

async function SeriesPreview({ kind, series }: { kind: SeriesKind; series: SeriesSummary }) {
  const { t, format } = await getLanguage();
  const isEnergy = SERIES_KINDS[kind].measure === 'energy';
  // A state is a code: it has no mean worth drawing.
  const drawn = series.fields.flatMap((field, place) => (field === 'state' ? [] : [{ field, place }]));
  const step = Math.ceil(series.days.length / MAX_TICKS);
  const unit = t(isEnergy ? 'uploads.understood.sums' : 'uploads.understood.means');
  return (
    <Card title={t('uploads.understood.title')} flush>
      <div className="space-y-4 border-b border-line p-4">
        <SeriesChart
          title={unit}
          unit={unit}
          shape="steps"
          series={drawn.map(({ field }, index) => ({
            name: t(`files.fields.${field}`),
            colour: index === 0 ? 'accent' : 'short',
          }))}
          points={series.days.map(({ day, values }, index) => ({
            label: format.day(day),
            tick: index % step === 0 ? `${day.slice(8)}.${day.slice(5, 7)}` : undefined,
            values: drawn.map(({ place }) => values[place] ?? null),
          }))}
        />
        <p className="flex flex-wrap gap-x-6 gap-y-1 tabular-nums">
          {drawn.map(({ field, place }) => (
            <span key={field}>
              <span className="text-muted">
                {t(isEnergy ? 'uploads.understood.sum' : 'uploads.understood.mean', {
                  field: t(`files.fields.${field}`),
                })}
                :{' '}
              </span>
              <strong>{series.overall[place] ? format.exact(series.overall[place]) : '–'}</strong>
            </span>
          ))}
        </p>
      </div>
      <Table
        caption={t('uploads.understood.sample')}
        rows={series.sample}
        columns={[
          isEnergy && {
            heading: t(kind === 'meter' ? 'files.fields.point' : 'files.fields.party'),
            cell: (row) => row.subject,
          },
          kind === 'positions' && { heading: t('files.fields.counterparty'), cell: (row) => row.counterparty || '–' },
          { heading: t('common.day'), cell: ({ start }) => format.day(dayAt(start)) },
          { heading: t('common.period'), cell: ({ start, minutes }) => format.period(start, minutes) },
          ...series.fields.map((field, place) => ({
            heading: t(`files.fields.${field}`),
            numeric: true,
            cell: ({ values }: SeriesSummary['sample'][number]) =>
              values[place] ? format.exact(values[place], field === 'state' ? 0 : isEnergy ? 3 : 2) : '–',
          })),
        ]}
      />
    </Card>
  );
}

function recordCell(field: KindField, value: string, { t, format }: Language): string {
  if (field.type === 'flag') return t(value === 'true' ? 'common.yes' : 'common.no');
  if (!value) return '–';
  if (field.type === 'day') return format.day(value);
  if (field.type === 'decimal') return format.number(value);
  if (field.type === 'hour') return `${value.padStart(2, '0')}:00`;
  return field.type === 'choice' && field.name !== 'month' ? t(`uploads.choice.${value as 'trader'}`) : value;
}

/** What saving the file does, or did. */
export async function Understood({ kind, preview }: { kind: FileKind; preview: Preview }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { changes, series, records, rowCount } = preview;
  if (!changes) return null;
  const count = (value: number) => ({ count: format.number(value) });
  const byQuarter = isSeriesKind(kind) && SERIES_KINDS[kind].measure === 'level';
  const covers = series && {
    label: t('uploads.understood.days'),
    value: <span className="text-base">{format.days(series.first, series.last)}</span>,
    note: series.subjects > 1 && t('uploads.understood.subjects', count(series.subjects)),
  };
  return (
    <>
      <Figures
        items={[
          covers ?? { label: t('uploads.understood.rows'), value: format.number(rowCount) },
          {
            label: t('uploads.understood.added'),
            value: format.number(changes.added),
            note: byQuarter && t('uploads.understood.quarters'),
          },
          {
            label: t('uploads.understood.changed'),
            value: format.number(changes.changed),
            note: [
              changes.unchanged > 0 && t('uploads.understood.unchanged', count(changes.unchanged)),
              changes.removed > 0 && t('uploads.understood.removed', count(changes.removed)),
            ]
              .filter(Boolean)
              .join('; '),
          },
        ]}
      />
      {series && isSeriesKind(kind) && <SeriesPreview kind={kind} series={series} />}
      {records.length > 0 && (
        <Card title={t('uploads.understood.title')} lead={t('uploads.understood.sample')} flush>
          <Table
            caption={t('uploads.understood.sample')}
            rows={records}
            columns={FILE_KINDS[kind].fields
              .filter(({ name }) => records.some(({ values }) => values[name]))
              .map((field) => ({
                heading: t(`files.fields.${field.name}`),
                numeric: field.type === 'decimal',
                cell: ({ values }: Preview['records'][number]) => recordCell(field, values[field.name] ?? '', language),
              }))}
          />
        </Card>
      )}
    </>
  );
}
