import { load } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { tasksOf } from '@/app/_tasks';
import { ComingDeadlines } from '@/components/settlement/deadlines';
import { Tasks, type Task } from '@/components/settlement/tasks';
import { Card, Split, Stack } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { isGap } from '@/lib/engine/month/findings';
import type { Day } from '@/lib/engine/time/days';
import { partyOptions } from '@/lib/market/registers/party-options';
import { getReadiness } from '@/lib/market/settlement/get-readiness';
import { listDeadlines } from '@/lib/market/settlement/list-deadlines';
import { listMonths } from '@/lib/market/settlement/read-runs';
import { listUploads } from '@/lib/market/uploads/read-uploads';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { MonthsTable } from './months/months-table';

export const generateMetadata = titled('site.nav.home');

const RECENT = 6;

type MonthRow = Awaited<ReturnType<typeof listMonths>>[number];

async function taskOfMonth(
  { month, stage, draft, published, calendar }: MonthRow,
  today: Day,
  { t, format }: Language,
): Promise<Task[]> {
  if (stage === 'published') return [];
  const urgent = !published && calendar.report < today;
  const note = t(urgent ? 'settlement.home.overdue' : 'settlement.home.due', { day: format.day(calendar.report) });
  const task = { href: `/operator/months/${month}`, note: published ? undefined : note, urgent };
  const values = { month: format.month(month) };
  if (draft) return [{ ...task, href: `${task.href}/runs/${draft.id}`, title: t('settlement.home.toReview', values) }];

  const { findings, parties, over } = await load(getReadiness, { month });
  const count = findings.filter(isGap).length;
  if (parties.length === 0) return [];
  if (count > 0) return [{ ...task, title: t('settlement.home.gaps', { ...values, count }) }];
  return over ? [{ ...task, title: t('settlement.home.toRun', values) }] : [];
}

export default async function OperatorHome() {
  const language = await getLanguage();
  const { t } = language;
  const deadlines = await load(listDeadlines, {});
  const months = (await load(listMonths, {})).slice(0, RECENT);

  const tasks: Task[] = [];
  if ((await load(partyOptions, {})).length === 0) {
    tasks.push({ href: '/operator/parties', title: t('settlement.home.setUp'), note: t('settlement.home.setUpHelp') });
  }
  for (const month of months.toReversed()) tasks.push(...(await taskOfMonth(month, deadlines.today, language)));
  for (const status of ['ready', 'faulty'] as const) {
    const { total: count } = await load(listUploads, { status });
    const title = t(status === 'ready' ? 'settlement.home.uploads' : 'settlement.home.faultyUploads', { count });
    if (count > 0) tasks.push({ href: `/operator/uploads?status=${status}`, title });
  }

  return (
    <>
      <PageHeader title={t('site.nav.home')} />
      <Split>
        <Stack>
          <Tasks tasks={await tasksOf('operator', tasks)} />
          <Card title={t('site.nav.months')} flush>
            <MonthsTable months={months} />
          </Card>
        </Stack>
        <ComingDeadlines {...deadlines} />
      </Split>
    </>
  );
}
