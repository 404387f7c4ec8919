import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { AutoRefresh } from '@/components/live/auto-refresh';
import { Card } from '@/components/ui/card';
import { Form } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, type Tone } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { listFailedJobs, type FailureState } from '@/lib/market/operations/failed-jobs';
import type { Concern } from '@/lib/market/operations/job-concern';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { retryJobAction, setJobAsideAction } from './actions';

export const generateMetadata = titled('jobs.title');

const TONES: Record<FailureState, Tone> = {
  open: 'bad',
  refused: 'neutral',
  overtaken: 'neutral',
  setAside: 'neutral',
  retrying: 'warn',
  mended: 'good',
};
const SHOWN_REASONS = 3;

export default async function FailedJobsPage(props: RouteProps) {
  const [language, address] = await Promise.all([getLanguage(), addressOf('/operator/jobs', props)]);
  const { t, format } = language;
  const jobs = await load(listFailedJobs, address.query);
  function about({ name, day, month, href }: Concern) {
    const words = [name, day && format.day(day), month && format.month(month)].filter(Boolean).join(', ');
    return href ? <Link href={href}>{words || t('jobs.open')}</Link> : words;
  }
  return (
    <>
      <PageHeader title={t('jobs.title')} lead={t('jobs.lead')} />
      {jobs.items.some(({ state }) => state === 'retrying') && <AutoRefresh seconds={2} />}
      <Card flush>
        <Table
          caption={t('jobs.title')}
          rows={jobs.items}
          empty={t('jobs.empty')}
          columns={[
            {
              heading: t('jobs.job'),
              cell: ({ kind, concern }) => (
                <>
                  {t(`jobs.kind.${kind}`)}
                  <Aside>{about(concern)}</Aside>
                </>
              ),
            },
            { heading: t('jobs.requestedBy'), cell: ({ requestedBy }) => requestedBy ?? t('jobs.portal') },
            { heading: t('jobs.ended'), cell: ({ finishedAt }) => finishedAt && format.instant(finishedAt) },
            {
              heading: t('common.status'),
              cell: ({ id, state, failed, reasons }) => (
                <>
                  <Badge tone={TONES[state]}>{t(`jobs.state.${state}`)}</Badge>
                  {failed && reasons.length === 0 && <Aside>{t('jobs.fault', { reference: id.slice(0, 8) })}</Aside>}
                  {reasons.slice(0, SHOWN_REASONS).map((reason, index) => (
                    <Aside key={index}>{describeReason(reason, language)}</Aside>
                  ))}
                </>
              ),
            },
            {
              heading: t('jobs.decision'),
              actions: true,
              cell: ({ id, state, failed }) => (
                <div className="flex flex-wrap justify-end gap-2">
                  {failed && (
                    <Form small look="secondary" action={retryJobAction} submit={t('jobs.retry')} hidden={{ id }} />
                  )}
                  {state === 'open' && (
                    <Form
                      small
                      look="secondary"
                      action={setJobAsideAction}
                      submit={t('jobs.setAside')}
                      hidden={{ id }}
                    />
                  )}
                </div>
              ),
            },
          ]}
        />
        <Pager address={address} page={jobs} />
      </Card>
    </>
  );
}
