import type { ReactNode } from 'react';
import type { ButtonStyle } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Form } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/form-state';
import { Link } from '@/components/ui/link';
import { Badge, type Tone } from '@/components/ui/status';
import { Aside, type Column } from '@/components/ui/table';
import type { Direction } from '@/lib/engine/billing/documents';
import type { InvoiceItem } from '@/lib/market/billing/read-invoices';
import type { Language } from '@/lib/platform/i18n/translator';

export type InvoiceArea = '/portal' | '/neighbour' | '/operator' | '/regulator';

/** Its readers are the counterparty of every document that they see. */
export const isOwnArea = (area: InvoiceArea): boolean => area === '/portal' || area === '/neighbour';

export const whoPays = (direction: Direction, area: InvoiceArea, { t }: Language): string =>
  t(`billing.direction.${isOwnArea(area) ? 'own' : 'other'}.${direction}`);

const TONES: Record<InvoiceItem['status'], Tone> = {
  open: 'info',
  partly: 'info',
  overdue: 'bad',
  awaited: 'warn',
  settled: 'good',
  internal: 'neutral',
};

export const statusBadge = ({ status }: InvoiceItem, area: InvoiceArea, { t }: Language) => (
  <Badge tone={TONES[status]}>
    {t(`billing.status.${status === 'awaited' && isOwnArea(area) ? 'yours' : status}`)}
  </Badge>
);

export const withAside = (main: ReactNode, aside: ReactNode) => (
  <>
    {main}
    <Aside>{aside}</Aside>
  </>
);

export function documentColumn(area: InvoiceArea, { t }: Language): Column<InvoiceItem> {
  return {
    heading: t('billing.document.number'),
    sort: 'number',
    cell: ({ id, number, kind, ownNumber }) =>
      withAside(
        <Link href={`${area}/invoices/${id}`} className="link whitespace-nowrap">
          {number}
        </Link>,
        [t(`billing.kind.${kind}`), ownNumber].filter(Boolean).join(' '),
      ),
  };
}

interface StepProps extends ButtonStyle {
  title: string;
  /** The words of the button that does it, where they differ from the title. */
  submit?: string;
  action: FormAction;
  hidden?: Record<string, string>;
  children: string;
}

/** A step that shows its consequence first. */
export function ConfirmedStep({ title, submit = title, action, hidden, look, small, children }: StepProps) {
  return (
    <Dialog trigger={title} title={title} look={look} small={small}>
      <Form action={action} hidden={hidden} submit={submit}>
        <p>{children}</p>
      </Form>
    </Dialog>
  );
}
