import { userMay } from '@/app/_lib/caller';
import { ButtonLink } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/status';
import type { getExchangeMonth } from '@/lib/market/interconnection/read-month';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { proposeExchangesAction, publishExchangesAction } from './actions';

export type MonthView = Awaited<ReturnType<typeof getExchangeMonth>>;

/** What staff must do next for the month. */
export async function DeskNotice({ view: { month, desk, edition } }: { view: MonthView }) {
  const language = await getLanguage();
  const { t } = language;
  if (desk?.noHome)
    return (
      <Notice action={<ButtonLink href="/operator/blocks">{t('interconnection.nav.blocks')}</ButtonLink>}>
        {t('interconnection.noHome')}
      </Notice>
    );
  if (!desk?.due || !edition) return null;
  if (edition.run) {
    const review = (
      <ButtonLink href={`/operator/exchanges?month=${month}&revision=now`}>
        {t('interconnection.desk.review')}
      </ButtonLink>
    );
    return (
      <Notice tone="warn" action={review}>
        {t('interconnection.desk.changed')}
      </Notice>
    );
  }
  const { gaps, over, proposal, fingerprint, openEdge } = desk;
  if (gaps.length > 0 || !over) {
    return (
      <Notice tone="warn" title={t('interconnection.gap.title')}>
        {!over && (
          <p>{describeReason({ code: 'settlement.refusal.notOver', values: { month: { month } } }, language)}</p>
        )}
        {gaps.map((gap, index) => (
          <p key={index}>{describeReason(gap, language)}</p>
        ))}
      </Notice>
    );
  }
  const step = t(`interconnection.desk.${proposal ? 'publish' : 'propose'}`);
  const action = (await userMay('settlement.write')) && !proposal?.bar && (
    <Dialog key={step} look="primary" trigger={step} title={step}>
      <Form
        action={proposal ? publishExchangesAction : proposeExchangesAction}
        submit={step}
        hidden={{ month, fingerprint }}
      >
        <p>{t('interconnection.desk.consequence')}</p>
        {!proposal && edition.revisions > 0 && <TextField name="reason" label={t('interconnection.desk.reason')} />}
      </Form>
    </Dialog>
  );
  return (
    <Notice action={action}>
      <p>{proposal ? t('interconnection.desk.proposed', { name: proposal.by }) : t('interconnection.desk.ready')}</p>
      {proposal?.reason && <p>{t('interconnection.reasonGiven', { reason: proposal.reason })}</p>}
      {proposal?.bar && <p>{describeReason(proposal.bar, language)}</p>}
      {openEdge && <p>{t('interconnection.desk.openEdge')}</p>}
    </Notice>
  );
}
