import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { Stepper } from '@/app/_statements/stepper';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Notice } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { addMonths, monthOf } from '@/lib/engine/time/days';
import { getCycle } from '@/lib/market/cycle/get-cycle';
import { describeReason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('disputes.nav.cycle');

const TONES = { done: 'good', todo: 'info', waiting: 'neutral' } as const;

export default async function CyclePage(props: RouteProps) {
  const language = await getLanguage();
  const { t, format } = language;
  const { path, query } = await addressOf('/operator/cycle', props);
  const { month, today, steps, hasParties } = await load(getCycle, query);
  const next = steps.find(({ state }) => state === 'todo');
  const done = steps.filter(({ state }) => state === 'done').length;
  const to = (step: number) => `${path}?month=${addMonths(month, step)}`;

  return (
    <>
      <PageHeader
        title={t('cycle.title', { month: format.month(month) })}
        lead={t('cycle.lead')}
        actions={<Stepper previous={to(-1)} next={month < monthOf(today) && to(1)} />}
      />
      {!hasParties && <Notice tone="warn" title={t('settlement.refusal.noParties')} />}
      {hasParties && next && (
        <Notice
          tone={next.overdue ? 'warn' : 'info'}
          title={t('cycle.next', { step: t(`cycle.step.${next.name}`) })}
          action={
            <ButtonLink look="primary" href={next.href}>
              {t('common.open')}
            </ButtonLink>
          }
        >
          {describeReason(next.note, language)}
        </Notice>
      )}
      {hasParties && (
        <Card title={t('cycle.progress', { done: String(done), all: String(steps.length) })} flush>
          <Table
            caption={t('disputes.nav.cycle')}
            rows={steps}
            columns={[
              {
                heading: t('cycle.stepHeading'),
                cell: ({ name, href, note }) => (
                  <>
                    <Link href={href}>{t(`cycle.step.${name}`)}</Link>
                    <Aside>{describeReason(note, language)}</Aside>
                  </>
                ),
              },
              {
                heading: t('cycle.due'),
                cell: ({ due, workingDay }) => (
                  <span className="whitespace-nowrap">
                    {`${format.weekday(due)}, ${format.day(due)}`}
                    {workingDay && <Aside>{t('cycle.workingDay', { number: String(workingDay) })}</Aside>}
                  </span>
                ),
              },
              {
                heading: t('common.status'),
                cell: ({ state, overdue }) => (
                  <span className="flex flex-wrap gap-1.5">
                    <Badge tone={TONES[state]}>{t(`cycle.state.${state}`)}</Badge>
                    {overdue && <Badge tone="bad">{t('settlement.home.late')}</Badge>}
                  </span>
                ),
              },
            ]}
          />
        </Card>
      )}
    </>
  );
}
