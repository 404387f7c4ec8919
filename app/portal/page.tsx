import { load } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { tasksOf } from '@/app/_tasks';
import { ComingDeadlines } from '@/components/settlement/deadlines';
import { Tasks, type Task } from '@/components/settlement/tasks';
import { DailyChart } from '@/components/statements/daily-chart';
import { StatementsTable } from '@/components/statements/statements-table';
import { Caveats, StatementFigures, StatusBadge } from '@/components/statements/summary';
import { ButtonLink } from '@/components/ui/button';
import { Card, Split, Stack } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Empty } from '@/components/ui/status';
import { listDeadlines } from '@/lib/market/settlement/list-deadlines';
import { getStatement } from '@/lib/market/statements/get-statement';
import { listStatements } from '@/lib/market/statements/list-statements';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { directionOf, unsigned } from '@/lib/formats/terms';

export const generateMetadata = titled('site.nav.home');

const RECENT = 4;

export default async function ParticipantHome() {
  const { t, format } = await getLanguage();
  const deadlines = await load(listDeadlines, {});
  const published = (await load(listStatements, {})).items;
  const preliminary = (await load(listStatements, { preliminary: true })).items;
  const running = preliminary[0] && (await load(getStatement, preliminary[0]));

  // A statement needs its party for as long as it can be disputed or is not yet invoiced.
  const tasks: Task[] = [];
  for (const { id, kind, month, revision, totals, calendar } of published) {
    const step = (['disputesUntil', 'invoice'] as const).find((each) => calendar[each] >= deadlines.today);
    if (!step || (kind === 'share' && step === 'invoice')) continue;
    const amount = `${t(`common.you.${directionOf(totals.net)}`).toLowerCase()} ${format.money(unsigned(totals.net))}`;
    const first = revision === 1 ? 'statements.home.published' : 'corrections.home';
    tasks.push({
      href: `/portal/statements/${id}`,
      title: t(kind === 'share' ? 'disputes.homeShare' : first, { month: format.month(month), amount }),
      note: `${t(`common.deadline.${step}`)}: ${format.day(calendar[step])}`,
      urgent: calendar.disputesUntil === deadlines.today,
    });
  }

  return (
    <>
      <PageHeader
        title={running ? t('statements.home.soFar', { month: format.month(running.month) }) : t('site.nav.home')}
        badge={running && <StatusBadge status="preliminary" />}
      />
      <Tasks tasks={await tasksOf('participant', tasks)} />
      {running && <StatementFigures statement={running} own />}
      <Split>
        {running ? (
          <Stack>
            <Card
              title={t('statements.byDay')}
              actions={
                <ButtonLink small href={`/portal/statements/${running.id}`}>
                  {t('statements.home.open')}
                </ButtonLink>
              }
            >
              <DailyChart statement={running} />
            </Card>
            <Caveats statement={running} />
          </Stack>
        ) : (
          <Card>
            <Empty>{t('statements.home.noPreliminary')}</Empty>
          </Card>
        )}
        <ComingDeadlines {...deadlines} />
      </Split>
      <Card title={t('statements.home.recent')} flush>
        <StatementsTable
          rows={[...preliminary.slice(1), ...published].slice(0, RECENT)}
          base="/portal/statements"
          own
          empty={t('statements.empty')}
        />
      </Card>
    </>
  );
}
