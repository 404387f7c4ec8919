import { load } from '@/app/_lib/caller';
import { Step } from '@/app/_payments/parts';
import { Card } from '@/components/ui/card';
import { FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { Table } from '@/components/ui/table';
import { directionOf, unsigned } from '@/lib/engine/imbalance/totals';
import { getCentrePayments } from '@/lib/market/interconnection/centre-payments';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { recordCentrePaymentAction } from './actions';

export async function PaymentsCard({ month }: { month: string }) {
  const [{ t, format }, account] = await Promise.all([getLanguage(), load(getCentrePayments, { month })]);
  if (!account) return null;
  const { today, payments, openEur } = account;
  const [title, owed, open] = [t('interconnection.payment.title'), directionOf(openEur), unsigned(openEur)];
  const dialog = (
    <Step
      small
      key={openEur}
      label={t('interconnection.payment.record')}
      text={t('interconnection.payment.consequence')}
      action={recordCentrePaymentAction}
      hidden={{ month }}
    >
      <FieldRow>
        <TextField name="invoice" label={t('interconnection.payment.invoice')} autoComplete="off" />
        <SelectField
          name="direction"
          label={t('payments.flow.label')}
          blank={false}
          defaultValue={owed === 'pays' ? 'out' : 'in'}
          options={(['in', 'out'] as const).map((value) => ({ value, label: t(`payments.flow.${value}`) }))}
        />
      </FieldRow>
      <FieldRow>
        <TextField name="amount" inputMode="decimal" label={t('interconnection.figure.amount')} defaultValue={open} />
        <TextField name="paidOn" type="date" label={t('payments.payment.paidOn')} defaultValue={today} />
      </FieldRow>
    </Step>
  );
  return (
    <Card
      flush
      title={title}
      lead={t(`interconnection.payment.open.${owed}`, { amount: format.money(open) })}
      actions={dialog}
    >
      <Table
        caption={title}
        rows={payments}
        empty={t('interconnection.payment.empty')}
        columns={[
          { heading: t('payments.payment.paidOn'), cell: ({ paidOn }) => format.day(paidOn) },
          { heading: t('interconnection.payment.invoice'), cell: ({ invoice }) => invoice },
          { heading: t('payments.flow.label'), cell: ({ direction }) => t(`payments.flow.${direction}`) },
          {
            heading: t('interconnection.figure.amount'),
            numeric: true,
            cell: ({ amount }) => format.number(amount, 2),
          },
        ]}
      />
    </Card>
  );
}
