import { decideServicesAction } from '@/app/_invoices/actions';
import { withAside } from '@/app/_invoices/parts';
import { ChangeDialog } from '@/app/_lib/register-parts';
import { Card } from '@/components/ui/card';
import { SelectField, TextField } from '@/components/ui/fields';
import { Link } from '@/components/ui/link';
import { Badge } from '@/components/ui/status';
import { Table } from '@/components/ui/table';
import { directionOf, unsigned } from '@/lib/engine/imbalance/totals';
import { mwhText } from '@/lib/engine/quantities/energy';
import { dayAt } from '@/lib/engine/time/market-time';
import type { MonthProps } from './issuing';

export function AgainstOrder({ billing: { month, againstOrder }, language: { t, format } }: MonthProps) {
  if (againstOrder.length === 0) return null;
  const mwh = (wh: bigint) => format.exact(mwhText(wh), 3);
  const options = (['approve', 'refuse'] as const).map((value) => ({ value, label: t(`billing.services.${value}`) }));
  const dialog = (title: string, hidden: Record<string, string>) => (
    <ChangeDialog
      key={title}
      small
      title={title}
      action={decideServicesAction}
      permission="money.write"
      hidden={{ month, ...hidden }}
    >
      <SelectField name="decision" label={t('billing.services.decision')} options={options} />
      <TextField name="reason" label={t('billing.services.reason')} />
    </ChangeDialog>
  );
  const undecided = new Set(againstOrder.flatMap(({ party, decision }) => (decision ? [] : party.code)));
  return (
    <Card
      flush
      title={t('billing.services.title')}
      lead={t('billing.services.lead')}
      actions={[...undecided].map((party) => dialog(t('billing.services.decideAll', { party }), { party }))}
    >
      <Table
        caption={t('billing.services.title')}
        rows={againstOrder}
        columns={[
          { heading: t('common.party'), cell: ({ party }) => withAside(party.code, party.name) },
          {
            heading: t('common.period'),
            cell: ({ statementId, index, start, minutes }) => (
              <Link href={`/operator/statements/${statementId}/periods/${index}`}>
                {format.day(dayAt(start))}, {format.period(start, minutes)}
              </Link>
            ),
          },
          { heading: t('billing.services.ordered'), numeric: true, cell: ({ orderedWh }) => mwh(orderedWh) },
          { heading: t('billing.services.delivered'), numeric: true, cell: ({ paidWh }) => mwh(paidWh) },
          {
            heading: `${t('billing.document.amount')}, EUR`,
            numeric: true,
            cell: ({ amountEur }) =>
              withAside(format.exact(unsigned(amountEur)), t(`common.they.${directionOf(amountEur)}`)),
          },
          {
            heading: t('billing.services.decision'),
            cell: ({ decision }) =>
              decision ? (
                withAside(
                  t(`billing.services.${decision.approved ? 'approve' : 'refuse'}`),
                  `${decision.by}: ${decision.reason}`,
                )
              ) : (
                <Badge tone="warn">{t('billing.services.pending')}</Badge>
              ),
          },
          {
            heading: t('billing.services.decide'),
            actions: true,
            cell: ({ party, startText }) =>
              dialog(t('billing.services.decide'), { party: party.code, start: startText }),
          },
        ]}
      />
    </Card>
  );
}
