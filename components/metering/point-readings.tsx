import type { Reading } from '@/lib/engine/metering/read-day';
import type { getPointReadings } from '@/lib/market/metering/own-points';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { showMwh } from '../statements/amounts';
import { hrefOf, type Address } from '../ui/address';
import { ButtonLink, DownloadLink } from '../ui/button';
import { Card } from '../ui/card';
import { Link } from '../ui/link';
import { Badge, Empty } from '../ui/status';
import { Table } from '../ui/table';
import { DayChart, MonthChart } from './readings-chart';
import { MonthTabs, tallyColumns } from './tallies';

interface Props {
  readings: Awaited<ReturnType<typeof getPointReadings>>;
  address: Address;
}

async function DayReadings({ readings: { month, periods }, day, address }: Props & { day: string }) {
  const language = await getLanguage();
  const { t, format } = language;
  const energy = (side: 'injection' | 'withdrawal') => ({
    heading: t(`metering.mwh.${side}`),
    numeric: true,
    cell: (row: Reading) => (row.quality === 'missing' ? '–' : showMwh(row[`${side}Wh`], language)),
  });
  const back = (
    <ButtonLink small href={hrefOf(address, { month, day: undefined })}>
      {t('metering.wholeMonth')}
    </ButtonLink>
  );
  return (
    <Card flush title={`${format.weekday(day)}, ${format.day(day)}`} lead={t('common.marketTime')} actions={back}>
      <div className="border-b border-line p-4">
        <DayChart periods={periods} />
      </div>
      <Table
        caption={t('metering.readings')}
        rows={periods}
        columns={[
          { heading: t('common.period'), cell: ({ start, minutes }) => format.period(start, minutes) },
          energy('injection'),
          energy('withdrawal'),
          {
            heading: t('metering.source'),
            cell({ quality }) {
              const word = t(`metering.quality.${quality}`);
              return quality === 'metered' ? word : <Badge tone={quality === 'missing' ? 'bad' : 'warn'}>{word}</Badge>;
            },
          },
        ]}
      />
    </Card>
  );
}

/** A point's month by the day, or one of its days by the period. */
export async function PointReadings({ readings, address }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  const { id, month, day, days, total } = readings;
  if (day) return <DayReadings readings={readings} address={address} day={day} />;
  const downloads = ['xlsx', 'csv'].map((type) => (
    <DownloadLink key={type} small href={`/files/readings/${id}/${type}?month=${month}`}>
      {type.toUpperCase()}
    </DownloadLink>
  ));
  return (
    <Card
      flush
      title={t('metering.readings')}
      lead={t('metering.estimatesLead')}
      actions={days.length > 0 && downloads}
    >
      <div className="space-y-4 border-b border-line p-4">
        <MonthTabs address={address} month={month} />
        {days.length > 0 ? <MonthChart month={month} days={days} /> : <Empty>{t('metering.noDays')}</Empty>}
      </div>
      {days.length > 0 && (
        <Table
          caption={t('metering.byDay')}
          rows={days}
          columns={[
            {
              heading: t('common.day'),
              total: t('common.total'),
              cell: (row) => <Link href={hrefOf(address, { day: row.day })}>{format.day(row.day)}</Link>,
            },
            ...tallyColumns(total, language),
          ]}
        />
      )}
    </Card>
  );
}
