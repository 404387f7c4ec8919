import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ChangedStatements } from '@/components/corrections/changed-statements';
import { MarketTotals } from '@/components/settlement/market-totals';
import { describeRate } from '@/components/statements/amounts';
import { ButtonLink } from '@/components/ui/button';
import { Card, Split } from '@/components/ui/card';
import { Dialog } from '@/components/ui/dialog';
import { Facts } from '@/components/ui/facts';
import { Form } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { JobProgress } from '@/components/ui/progress';
import { Notice } from '@/components/ui/status';
import { compareRevision } from '@/lib/market/corrections/compare-revision';
import { getRun, type RunDetail } from '@/lib/market/settlement/read-runs';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { askApprovalAction, discardRunAction, publishAction } from '../../../actions';
import { StageBadge } from '../../../months-table';
import { Accounts } from './accounts';
import { Flagged } from './flagged';

export const generateMetadata = titled('site.nav.months');

async function Standing({ run }: { run: RunDetail }) {
  const language = await getLanguage();
  const { t } = language;
  const toMonth = <ButtonLink href={`/operator/months/${run.month}`}>{t('settlement.run.toMonth')}</ButtonLink>;
  if (run.stage === 'queued') {
    return (
      <Card>
        <JobProgress label={t('settlement.stage.queued')} percent={run.job?.percent ?? 0} />
      </Card>
    );
  }
  if (run.stage === 'failed') {
    return (
      <Notice tone="bad" title={t('settlement.run.failed')} action={toMonth}>
        {run.job?.reasons.map((reason, index) => (
          <p key={index}>{describeReason(reason, language)}</p>
        ))}
      </Notice>
    );
  }
  if (run.superseded) return <Notice tone="warn" title={t('settlement.run.superseded')} action={toMonth} />;
  if (run.stale) {
    return (
      <Notice
        tone="warn"
        title={t(run.revision ? 'settlement.run.changedSince' : 'settlement.refusal.stale')}
        action={toMonth}
      />
    );
  }
  if (run.approvalBar) {
    const action =
      run.approvalBar.code === 'disputes.approval.alone' ? (
        <div className="flex flex-wrap gap-2">
          <ButtonLink href="/operator/users">{t('site.nav.users')}</ButtonLink>
          <ButtonLink href="/operator/parameters/second_approval">{t('site.nav.parameters')}</ButtonLink>
        </div>
      ) : (
        <Form action={askApprovalAction} submit={t('disputes.approval.ask')} hidden={{ id: run.id }} />
      );
    return <Notice action={action}>{describeReason(run.approvalBar, language)}</Notice>;
  }
  const toPrices = <ButtonLink href={`/prices?month=${run.month}`}>{t('site.nav.prices')}</ButtonLink>;
  return run.revision && <Notice tone="good" title={t('settlement.run.isPublished')} action={toPrices} />;
}

export default async function RunPage(props: RouteProps<'month' | 'id'>) {
  const language = await getLanguage();
  const { t, format } = language;
  const run = await load(getRun, await props.params);
  const { id, month, stage, review, earlier, revision, publishedAt, calculatedAt } = run;
  const comparison = review && (await load(compareRevision, { id }));
  const settles = await userMay('settlement.write');
  const rules = review?.rules.map((each) => t(`common.ruleSet.${each}`)).join(', ');

  return (
    <>
      <PageHeader
        title={t('settlement.run.title', { month: format.month(month) })}
        lead={review && t('settlement.terms', { rules: rules ?? '', minutes: review.minutes })}
        badge={<StageBadge stage={stage} />}
        trail={[
          { href: '/operator/months', label: t('site.nav.months') },
          { href: `/operator/months/${month}`, label: format.month(month) },
        ]}
        actions={
          settles && (
            <>
              {(stage === 'calculated' || stage === 'failed') && (
                <Form action={discardRunAction} submit={t('settlement.run.discard')} look="danger" hidden={{ id }} />
              )}
              {stage === 'calculated' && !run.stale && !run.approvalBar && (
                <Dialog
                  look="primary"
                  trigger={t('settlement.run.publish')}
                  title={t('settlement.run.publishTitle', { month: format.month(month) })}
                >
                  <p>{t('settlement.run.publishHelp', { count: format.number(run.accounts.length) })}</p>
                  {earlier?.month === month && (
                    <p>{t('settlement.run.replaces', { revision: String(earlier.revision) })}</p>
                  )}
                  {run.openDisputes > 0 && <p>{t('cycle.note.open', { count: run.openDisputes })}</p>}
                  <Form action={publishAction} submit={t('settlement.run.publishNow')} hidden={{ id }} />
                </Dialog>
              )}
            </>
          )
        }
      />
      <Standing run={run} />
      {review && calculatedAt && (
        <>
          <MarketTotals totals={review.totals} />
          {comparison && <ChangedStatements area="/operator" comparison={comparison} />}
          <Split>
            <Flagged review={review} published={stage === 'published'} />
            <Card title={t('settlement.run.record')}>
              <Facts
                items={[
                  { label: t('settlement.run.dataVersion'), value: run.dataVersion },
                  { label: t('statements.rate'), ...describeRate(run.terms?.rate ?? null, language) },
                  {
                    label: t('settlement.run.calculated'),
                    value: format.instant(calculatedAt),
                    note: run.createdByName,
                  },
                  ...(publishedAt && revision
                    ? [
                        {
                          label: t('settlement.run.revision', { revision }),
                          value: format.instant(publishedAt),
                          note: run.publishedByName,
                        },
                      ]
                    : []),
                ]}
              />
            </Card>
          </Split>
          <Accounts run={run} address={await addressOf(`/operator/months/${month}/runs/${id}`, props)} />
        </>
      )}
    </>
  );
}
