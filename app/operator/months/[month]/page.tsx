import { load, userMay } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { Deadlines } from '@/components/settlement/deadlines';
import { ButtonLink } from '@/components/ui/button';
import { Card, Split, Stack } from '@/components/ui/card';
import { Form } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { isGap } from '@/lib/engine/month/findings';
import { MORNING_HOUR } from '@/lib/market/settlement/jobs';
import { getReadiness } from '@/lib/market/settlement/get-readiness';
import { listRuns } from '@/lib/market/settlement/read-runs';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { preliminaryAction, runAction } from '../actions';
import { StageBadge } from '../months-table';
import { Findings } from './findings';
import { ReadinessGrid } from './readiness-grid';

export const generateMetadata = titled('site.nav.months');

export default async function MonthPage(props: RouteProps<'month'>) {
  const { t, format } = await getLanguage();
  const readiness = await load(getReadiness, await props.params);
  const { month, over, parties } = readiness;
  const runs = await load(listRuns, { month });
  const address = await addressOf(`/operator/months/${month}`, props);
  const settles = await userMay('settlement.write');
  const gaps = readiness.findings.filter(isGap).length;
  const rules = readiness.rules.map((each) => t(`common.ruleSet.${each}`)).join(', ');

  function verdict() {
    if (parties.length === 0) return <Notice tone="warn" title={t('settlement.refusal.noParties')} />;
    const waits = !over && t('settlement.readiness.notOver');
    if (gaps > 0) {
      return (
        <Notice tone={over ? 'bad' : 'warn'} title={t('settlement.readiness.blocked', { count: gaps })}>
          {waits}
        </Notice>
      );
    }
    const submit = t(runs.length > 0 ? 'settlement.readiness.runAgain' : 'settlement.readiness.run');
    const look = runs.length > 0 ? 'secondary' : 'primary';
    return (
      <Notice
        tone="good"
        title={t(over ? 'settlement.readiness.ready' : 'settlement.readiness.soFar')}
        action={over && settles && <Form action={runAction} submit={submit} look={look} hidden={{ month }} />}
      >
        {waits}
      </Notice>
    );
  }

  return (
    <>
      <PageHeader
        title={format.month(month)}
        lead={t('settlement.terms', { rules, minutes: readiness.minutes })}
        trail={[{ href: '/operator/months', label: t('site.nav.months') }]}
      />
      {verdict()}
      {!readiness.rate && (
        <Notice
          tone="warn"
          action={<ButtonLink href="/operator/rates">{t('settlement.readiness.addRate')}</ButtonLink>}
        >
          {t('settlement.readiness.noRate')}
        </Notice>
      )}
      <Split>
        <Stack>
          <Findings readiness={readiness} address={address} />
          <Card title={t('settlement.readiness.runs')} flush>
            <Table
              caption={t('settlement.readiness.runs')}
              rows={runs}
              empty={t('settlement.readiness.noRuns')}
              columns={[
                {
                  heading: t('settlement.readiness.runs'),
                  cell: ({ id, revision }) => (
                    <Link href={`${address.path}/runs/${id}`}>
                      {revision ? t('settlement.run.revision', { revision }) : t('settlement.run.draft')}
                    </Link>
                  ),
                },
                {
                  heading: t('settlement.run.calculated'),
                  cell: ({ createdAt, createdByName }) => (
                    <>
                      {format.instant(createdAt)}
                      <Aside>{createdByName}</Aside>
                    </>
                  ),
                },
                { heading: t('common.status'), cell: ({ stage }) => <StageBadge stage={stage} /> },
              ]}
            />
          </Card>
        </Stack>
        <Stack>
          <Deadlines calendar={readiness.calendar} />
          {!runs.some(({ stage }) => stage === 'published') && (
            <Card title={t('settlement.readiness.preliminary')}>
              <p className="text-muted">{t('settlement.readiness.preliminaryHelp', { time: `0${MORNING_HOUR}:00` })}</p>
              {settles && (
                <Form
                  action={preliminaryAction}
                  submit={t('settlement.readiness.refresh')}
                  look="secondary"
                  hidden={{ month }}
                />
              )}
            </Card>
          )}
        </Stack>
      </Split>
      <Card title={t('settlement.readiness.grid')}>
        <ReadinessGrid readiness={readiness} address={address} />
      </Card>
    </>
  );
}
