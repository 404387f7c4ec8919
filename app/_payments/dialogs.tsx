import { cache } from 'react';
import { load } from '@/app/_lib/caller';
import { CheckField, FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { CURRENCIES } from '@/lib/engine/billing/accounts';
import type { DocumentStanding } from '@/lib/market/billing/open-documents';
import { canPay } from '@/lib/market/payments/advances';
import { listPaymentTargets } from '@/lib/market/payments/read-dues';
import type { PaymentItem } from '@/lib/market/payments/read-payments';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { matchPaymentAction, recordPaymentAction } from './actions';
import { Step } from './parts';

const loadTargets = cache(() => load(listPaymentTargets, {}));

async function HolderField({ optional }: { optional?: boolean }) {
  const [{ t }, { holders }] = await Promise.all([getLanguage(), loadTargets()]);
  const options = holders.map(({ id, code, name }) => ({ value: id, label: `${code} · ${name}` }));
  return <SelectField name="holderId" label={t('payments.holder')} options={options} optional={optional} />;
}

async function PaymentFields({ amount }: { amount?: string }) {
  const [{ t }, { today }] = await Promise.all([getLanguage(), loadTargets()]);
  return (
    <>
      <FieldRow>
        <TextField name="amount" inputMode="decimal" label={t('payments.amount')} defaultValue={amount} />
        <TextField name="paidOn" type="date" label={t('payments.payment.paidOn')} defaultValue={today} />
      </FieldRow>
      <TextField optional name="reference" label={t('payments.reference')} autoComplete="off" />
      <CheckField name="another" label={t('payments.record.another')} />
    </>
  );
}

export async function RecordDialog() {
  const { t } = await getLanguage();
  const directions = (['in', 'out'] as const).map((value) => ({ value, label: t(`payments.flow.${value}`) }));
  const currencies = CURRENCIES.map((value) => ({ value, label: value }));
  return (
    <Step label={t('payments.record.title')} text={t('payments.record.general')} action={recordPaymentAction}>
      <HolderField />
      <FieldRow>
        <SelectField name="direction" label={t('payments.flow.label')} options={directions} blank={false} />
        <SelectField name="currency" label={t('payments.currency')} options={currencies} blank={false} />
      </FieldRow>
      <PaymentFields />
    </Step>
  );
}

export async function PayDialog({
  document: { id, number, direction, currency, open },
}: {
  document: DocumentStanding;
}) {
  const { t } = await getLanguage();
  return (
    <Step
      small
      look="quiet"
      label={t('payments.record.short')}
      title={`${t('payments.record.of', { number })}, ${currency}`}
      text={t('payments.record.rest')}
      action={recordPaymentAction}
      hidden={{ documentId: id, currency, direction: direction === 'receivable' ? 'in' : 'out' }}
    >
      <PaymentFields amount={open} />
    </Step>
  );
}

/** Documents with just this amount open come first. */
export async function MatchDialog({ payment }: { payment: PaymentItem }) {
  const [{ t, format }, { documents }] = await Promise.all([getLanguage(), loadTargets()]);
  const options = documents
    .filter((document) => canPay(payment, document))
    .sort((a, b) => Number(b.open === payment.amount) - Number(a.open === payment.amount))
    .map(({ id, number, code, open, currency }) => ({
      value: id,
      label: `${number} · ${code} · ${format.money(open, currency)}`,
    }));
  return (
    <Step
      look="primary"
      label={t('payments.match.title')}
      title={t('payments.match.heading', { number: payment.number })}
      text={`${t('payments.match.text')} ${t('payments.record.rest')}`}
      action={matchPaymentAction}
      hidden={{ id: payment.id }}
    >
      <SelectField optional name="documentId" label={t('payments.document')} options={options} />
      <HolderField optional />
    </Step>
  );
}
