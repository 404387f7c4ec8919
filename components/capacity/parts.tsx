import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Span } from '@/lib/engine/capacity/spans';
import { addMonths, type Month } from '@/lib/engine/time/days';
import type { Excess } from '@/lib/market/capacity/read-atc';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { hrefOf, type Address } from '../ui/address';
import { ButtonLink, type ButtonStyle } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Form } from '../ui/form';
import type { FormAction } from '../ui/form-state';
import { Notice } from '../ui/status';
import type { Column } from '../ui/table';
import { spanDefaults, spanText } from './wording';

interface DialogProps extends ButtonStyle {
  trigger: string;
  /** These two are the trigger's words, unless given. */
  title?: string;
  submit?: string;
  action: FormAction;
  hidden?: Record<string, string>;
  children: ReactNode;
}

/** A button that opens a form. With the look `danger`, the form takes something away. */
export function FormDialog({
  trigger,
  title = trigger,
  submit = trigger,
  action,
  hidden,
  look,
  small,
  children,
}: DialogProps) {
  return (
    <Dialog trigger={trigger} title={title} look={look === 'danger' ? 'quiet' : look} small={small}>
      <Form action={action} hidden={hidden} submit={submit} look={look === 'danger' ? 'danger' : 'primary'}>
        {children}
      </Form>
    </Dialog>
  );
}

export function Stepper({
  label,
  previous,
  next,
}: { label: string } & Record<'previous' | 'next', { href: string; label: string }>) {
  return (
    <div className="flex items-center gap-2">
      <ButtonLink href={previous.href} aria-label={previous.label}>
        <ChevronLeft aria-hidden />
      </ButtonLink>
      <span className="min-w-32 text-center font-semibold first-letter:uppercase">{label}</span>
      <ButtonLink href={next.href} aria-label={next.label}>
        <ChevronRight aria-hidden />
      </ButtonLink>
    </div>
  );
}

export async function MonthStepper({ address, month }: { address: Address; month: Month }) {
  const { format } = await getLanguage();
  const to = (other: Month) => ({
    href: hrefOf(address, { month: other, day: undefined, page: undefined }),
    label: format.month(other),
  });
  return <Stepper label={format.month(month)} previous={to(addMonths(month, -1))} next={to(addMonths(month, 1))} />;
}

export const directionAndPeriod = ({ t, format }: Language): Column<Span & { direction: string }>[] => [
  {
    heading: t('capacity.direction'),
    cell: ({ direction }) => <span className="font-medium whitespace-nowrap">{direction}</span>,
  },
  { heading: t('common.period'), cell: (row) => spanText(row, format) },
];

export const curtailmentHref = (excess: Excess): string =>
  hrefOf({
    path: '/operator/rights/curtailments/new',
    query: { border: excess.border, flow: excess.flow, ...spanDefaults(excess), limitMw: String(excess.ntcMw) },
  });

const MAX_EXCESS_SHOWN = 4;

/** Hours in which more is held than fits, each with the curtailment that would mend it. */
export async function ExcessNotices({ excess, mayCurtail }: { excess: Excess[]; mayCurtail: boolean }) {
  const { t, format } = await getLanguage();
  return excess.slice(0, MAX_EXCESS_SHOWN).map((each, index) => (
    <Notice
      key={index}
      tone="warn"
      title={t('capacity.excess.title', { direction: each.direction, mw: format.number(each.excessMw) })}
      action={mayCurtail && <ButtonLink href={curtailmentHref(each)}>{t('rights.curtail.open')}</ButtonLink>}
    >
      {t('capacity.excess.note', { period: spanText(each, format), mw: format.number(each.ntcMw) })}{' '}
      {index === MAX_EXCESS_SHOWN - 1 &&
        excess.length > MAX_EXCESS_SHOWN &&
        t('capacity.excess.more', { count: excess.length - MAX_EXCESS_SHOWN })}
    </Notice>
  ));
}
