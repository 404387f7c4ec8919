import { load } from '@/app/_lib/caller';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Badge } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { listUnbilledMonths } from '@/lib/market/billing/read-months';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function UnbilledMonths() {
  const [{ t, format }, { months }] = await Promise.all([getLanguage(), load(listUnbilledMonths, {})]);
  if (months.length === 0) return null;
  return (
    <Card flush title={t('billing.month.unbilled')}>
      <Table
        caption={t('billing.month.unbilled')}
        rows={months}
        columns={[
          {
            heading: t('common.month'),
            cell: ({ month }) => <Link href={`/operator/invoices/months/${month}`}>{format.month(month)}</Link>,
          },
          { heading: t('billing.month.invoiceDay'), cell: ({ invoiceOn }) => format.day(invoiceOn) },
          { heading: t('billing.month.documents'), cell: ({ documents }) => format.number(documents) },
          {
            heading: t('common.status'),
            cell: ({ proposedByName: name, published }) =>
              name ? (
                <Badge tone="warn">{t('billing.month.awaitingApproval', { name })}</Badge>
              ) : (
                <Badge tone={published ? 'info' : 'neutral'}>
                  {t(`billing.month.${published ? 'ready' : 'noRun'}`)}
                </Badge>
              ),
          },
        ]}
      />
    </Card>
  );
}
