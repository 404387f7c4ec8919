import { approveInvoicesAction, proposeInvoicesAction, withdrawInvoicesAction } from '@/app/_invoices/actions';
import { ConfirmedStep } from '@/app/_invoices/parts';
import { userMay } from '@/app/_lib/caller';
import { ButtonLink } from '@/components/ui/button';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/status';
import type { MonthBilling } from '@/lib/market/billing/read-months';
import { describeReason } from '@/lib/market/use-case/refusal';
import type { Language, MessageKey } from '@/lib/platform/i18n/translator';

export interface MonthProps {
  billing: MonthBilling;
  language: Language;
}

const REMEDIES: Partial<Record<MessageKey, { href: string; label: MessageKey }>> = {
  'billing.refusal.noRate': { href: '/operator/rates', label: 'site.nav.rates' },
  'billing.refusal.noSeller': { href: '/operator/invoices/details', label: 'billing.seller.title' },
};

export function IssueNotices({ billing, language }: MonthProps) {
  const { t, format } = language;
  const { drafts, obstacles, proposal, revision, today, invoiceOn, openDisputes } = billing;
  if (drafts.length === 0) return null;
  const cautions = [
    !revision && t('billing.month.unpublished'),
    today < invoiceOn && t('billing.month.early', { day: format.day(invoiceOn) }),
    openDisputes > 0 && t('billing.month.disputes', { count: openDisputes }),
  ].filter((text) => text !== false);
  return (
    <>
      {obstacles.map((reason) => {
        const remedy = REMEDIES[reason.code];
        const action = remedy && <ButtonLink href={remedy.href}>{t(remedy.label)}</ButtonLink>;
        return (
          <Notice key={reason.code} tone="bad" title={t('billing.month.blocked')} action={action}>
            {describeReason(reason, language)}
          </Notice>
        );
      })}
      {cautions.length > 0 && <Notice tone="warn">{cautions.join(' ')}</Notice>}
      {proposal && (
        <Notice
          tone={proposal.stale ? 'warn' : 'info'}
          title={t('billing.month.proposed', { name: proposal.byName ?? '', time: format.instant(proposal.at) })}
        >
          {t(proposal.stale ? 'billing.refusal.stale' : 'billing.month.waiting')}
        </Notice>
      )}
    </>
  );
}

export async function IssueActions({ billing, language: { t, format } }: MonthProps) {
  if (!(await userMay('money.write'))) return null;
  const { month, digest, drafts, rate, dueOn, obstacles, proposal, needsApproval } = billing;

  function nextStep(eurAll: string) {
    const values = { count: drafts.length, rate: format.exact(eurAll), day: format.day(dueOn) };
    const final = { submit: t('billing.month.confirm'), children: t('billing.month.consequence', values) };
    const proposing = { action: proposeInvoicesAction, hidden: { month, digest } };
    if (!needsApproval) return { ...proposing, ...final, title: t('billing.month.issuing') };
    if (!proposal || proposal.stale) {
      return { ...proposing, title: t('billing.month.propose'), children: t('billing.month.proposeLead') };
    }
    const approving = { action: approveInvoicesAction, hidden: { id: proposal.id } };
    return proposal.own ? null : { ...approving, ...final, title: t('billing.month.approve') };
  }

  const step = rate && obstacles.length === 0 && nextStep(rate);
  return (
    <>
      {proposal && (
        <Form
          look="secondary"
          action={withdrawInvoicesAction}
          hidden={{ id: proposal.id }}
          submit={t('billing.month.withdraw')}
        />
      )}
      {step && <ConfirmedStep look="primary" {...step} />}
    </>
  );
}
