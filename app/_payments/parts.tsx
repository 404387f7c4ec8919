import type { ReactNode } from 'react';
import { userMay } from '@/app/_lib/caller';
import type { ButtonStyle } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/form-state';
import { Link } from '@/components/ui/link';
import type { Totals } from '@/lib/market/payments/read-dues';
import type { Permission } from '@/lib/platform/access/roles';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';

export type PaymentArea = '/portal' | '/neighbour' | '/operator' | '/regulator';

export const isOwn = (area: PaymentArea): boolean => area === '/portal' || area === '/neighbour';

/** `incoming` is as OST sees it. */
export const flowText = (area: PaymentArea, incoming: boolean, { t }: Language): string =>
  isOwn(area) ? t(`common.you.${incoming ? 'pays' : 'receives'}`) : t(`payments.flow.${incoming ? 'in' : 'out'}`);

export const totalsText = (totals: Totals, { format }: Language): string =>
  totals.map(({ amount, currency }) => format.money(amount, currency)).join(' + ') || format.number(0, 2);

export const byAt = (made: { createdByName: string | null; createdAt: Date }, { t, format }: Language): string =>
  t('common.byAt', { name: made.createdByName ?? t('common.system'), time: format.instant(made.createdAt) });

export function DocumentLink({ area, id, number }: { area: PaymentArea; id: string; number: string }) {
  return (
    <Link className="link whitespace-nowrap" href={`${area}/invoices/${id}`}>
      {number}
    </Link>
  );
}

interface StepProps extends ButtonStyle {
  /** On the button that opens it, and on the one that does it. */
  label: string;
  title?: string;
  /** The consequence. */
  text?: string;
  action: FormAction;
  hidden?: Record<string, string>;
  permission?: Permission;
  children?: ReactNode;
}

/** A step with money, for those who may take it. */
export async function Step({
  label,
  title = label,
  text,
  action,
  hidden,
  permission,
  look,
  small,
  children,
}: StepProps) {
  if (!(await userMay(permission ?? 'money.write'))) return null;
  return (
    <Dialog trigger={label} title={title} look={look} small={small}>
      <Form action={action} hidden={hidden} submit={label} look={look === 'danger' ? look : 'primary'}>
        {text && <p>{text}</p>}
        {children}
      </Form>
    </Dialog>
  );
}

export async function ReasonField() {
  const { t } = await getLanguage();
  return <TextField name="reason" label={t('payments.reason')} maxLength={300} autoComplete="off" />;
}
