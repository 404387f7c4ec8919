import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Empty } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import type { TextTable } from '@/lib/formats/calc/calculation';
import type { IncidentView } from '@/lib/market/control/read-incidents';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export type ControlArea = '/operator' | '/regulator' | '/neighbour';

export async function NoBlock({ area, title }: { area: ControlArea; title: string }) {
  const { t } = await getLanguage();
  return (
    <>
      <PageHeader title={title} />
      <Card flush>
        <Empty>{t(area === '/neighbour' ? 'control.outside' : 'control.noBlock')}</Empty>
      </Card>
    </>
  );
}

export function WordedTable({ table: { title, headings, labels, rows } }: { table: TextTable }) {
  const columns = headings.map((heading, at) => ({ heading, numeric: at >= labels, cell: (row: string[]) => row[at] }));
  return <Table caption={title} rows={rows} columns={columns} />;
}

export async function TimeField() {
  const { t } = await getLanguage();
  return (
    <TextField
      optional
      type="datetime-local"
      name="at"
      label={t('control.incident.at')}
      hint={t('control.incident.atHint')}
    />
  );
}

export async function IncidentBadges({ incident: { closed, alarm, clocks } }: { incident: IncidentView }) {
  const { t } = await getLanguage();
  return (
    <span className="inline-flex flex-wrap gap-1">
      <Badge tone={closed ? 'neutral' : 'warn'}>
        {t(closed ? 'control.incident.closed' : 'control.incident.open')}
      </Badge>
      {alarm && <Badge tone="bad">{t('control.incident.alarm')}</Badge>}
      {clocks.some(({ state }) => state === 'late' || state === 'overdue') && (
        <Badge tone="bad">{t('control.incident.late')}</Badge>
      )}
    </span>
  );
}
