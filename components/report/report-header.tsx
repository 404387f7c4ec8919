import QueryForm from 'next/form';
import type { ComponentProps, ReactNode } from 'react';
import type { Month } from '@/lib/engine/time/days';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { SeriesChart } from '../charts/series-chart';
import { Button, DownloadLink } from '../ui/button';
import { PageHeader } from '../ui/page-header';
import { Notice } from '../ui/status';
import { fileHref, type ReportAddress } from './report-card';

interface Range {
  from: Month;
  to: Month;
  choices: Month[];
}

async function RangeForm({ address, range }: { address: ReportAddress; range: Range }) {
  const { t, format } = await getLanguage();
  const months = [...new Set([...range.choices, range.from, range.to])].sort().reverse();
  const kept = Object.entries(address.query).filter(
    ([name, value]) => value && !['from', 'to', 'page', 'table'].includes(name),
  );
  return (
    <QueryForm
      key={`${range.from} ${range.to}`}
      action={address.path}
      prefetch={false}
      className="flex flex-wrap items-center gap-2"
    >
      {kept.map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      {(['from', 'to'] as const).map((end) => (
        <label key={end} className="flex items-center gap-2">
          <span className="text-muted">{t(`insight.range.${end}`)}</span>
          <select name={end} defaultValue={range[end]} className="control w-auto">
            {months.map((month) => (
              <option key={month} value={month}>
                {format.month(month)}
              </option>
            ))}
          </select>
        </label>
      ))}
      <Button type="submit">{t('insight.range.show')}</Button>
    </QueryForm>
  );
}

interface Props extends Pick<ComponentProps<typeof PageHeader>, 'title' | 'lead' | 'trail'> {
  address: ReportAddress;
  range?: Range;
  /** Why the months that were asked for are not the ones shown. */
  objection?: string;
  /** Beside the choice of months. */
  children?: ReactNode;
}

export async function ReportHeader({ address, range, objection, children, ...header }: Props) {
  const { t } = await getLanguage();
  const everything = <DownloadLink href={fileHref(address, 'xlsx')}>{t('insight.allTables')}</DownloadLink>;
  return (
    <>
      <PageHeader {...header} actions={everything} />
      {(range || children) && (
        <div className="flex flex-wrap items-center justify-between gap-3">
          {range && <RangeForm address={address} range={range} />}
          {children}
        </div>
      )}
      {objection && (
        <Notice tone="bad" title={objection}>
          {t('insight.range.instead')}
        </Notice>
      )}
    </>
  );
}

/** Above a report's table. */
export function ReportBars(props: Omit<ComponentProps<typeof SeriesChart>, 'shape'>) {
  if (props.points.length === 0) return null;
  return (
    <div className="border-b border-line p-4">
      <SeriesChart shape="bars" {...props} />
    </div>
  );
}
