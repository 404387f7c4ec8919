import { z } from 'zod';
import { addMonths, firstDayOf, lastDayOf, monthOf, type Month } from '@/lib/engine/time/days';
import { addWorkingDays, isWorkingDay } from '@/lib/engine/time/working-days';
import { overlapping } from '@/lib/platform/database/columns';
import { notify } from '../notices/notify';
import { loadHolidayDecisions } from '../rules/load-rules';
import { command, type Context } from '../use-case/use-case';
import { loadMonthFacts, type MonthFacts } from './month-facts';
import { loadReviewPeriods } from './review-periods';
import { stepsOf, type StepName } from './steps';

/** The steps that end with OST's own act. */
const OF_STAFF: StepName[] = ['publish', 'decisions', 'invoices', 'netting', 'payments'];

/** On the working day before a step is due, on its day, and once more when it is late. */
async function remindStaff(context: Context, facts: MonthFacts): Promise<void> {
  const { month, today, published } = facts;
  const holidays = await loadHolidayDecisions(context.db);
  for (const { name, due, state, overdue, href } of stepsOf(facts)) {
    const pending =
      name === 'publish' ? !published : name === 'invoices' && published ? state !== 'done' : state === 'todo';
    if (!OF_STAFF.includes(name) || !pending) continue;
    const soon = isWorkingDay(today, holidays) && addWorkingDays(today, 1, holidays) === due;
    const when = overdue ? 'late' : due === today ? 'today' : soon ? 'soon' : null;
    if (!when) continue;
    await notify(
      context,
      { staff: 'settlement.write' },
      {
        topic: 'settlement',
        title: `cycle.reminder.${when}`,
        values: { step: { message: `cycle.step.${name}` }, month: { month }, day: { day: due } },
        href,
        key: `cycle/${month}/${name}/${due}/${when}`,
      },
    );
  }
}

async function remindParties(context: Context, { month, today, calendar, published }: MonthFacts): Promise<void> {
  if (!published || (today !== calendar.disputesUntil && today !== calendar.invoice)) return;
  const statements = await context.db.statement.findMany({ where: { runId: published.id } });
  const values = { month: { month }, day: { day: calendar.netting } };
  if (today === calendar.disputesUntil) {
    await notify(
      context,
      { partyIds: statements.map(({ partyId }) => partyId), who: 'money.claim' },
      {
        ...{ topic: 'settlement', title: 'cycle.reminder.lastDay', values },
        href: `/portal/statements?month=${month}`,
        key: `cycle/${month}/review/${published.revision}`,
      },
    );
  }
  if (today === calendar.invoice) {
    const inCredit = statements.filter(({ kind, creditEur }) => kind === 'account' && creditEur.gt(0));
    await notify(
      context,
      { partyIds: inCredit.map(({ partyId }) => partyId), who: 'money.claim' },
      {
        ...{ topic: 'money', title: 'cycle.reminder.invoiceDay', body: 'cycle.reminder.invoiceHelp', values },
        href: '/portal/invoices',
        key: `cycle/${month}/invoice`,
      },
    );
  }
}

/** A job, each morning: last month, and any older one that a correction has opened again. */
export const remindOfDeadlines = command({
  action: 'remindOfDeadlines',
  permission: 'system',
  input: z.object({}),
  async run(context) {
    const { db, today } = context;
    const last = addMonths(monthOf(today), -1);
    const reopened = (await loadReviewPeriods(context)).filter(({ until }) => until >= firstDayOf(last));
    const hadParties = (await db.party.count({ where: overlapping(firstDayOf(last), lastDayOf(last)) })) > 0;
    const months = new Set<Month>([...reopened.map(({ month }) => month), ...(hadParties ? [last] : [])]);
    const reminders = () => db.notice.count({ where: { key: { startsWith: 'cycle/' } } });
    const before = await reminders();
    for (const month of months) {
      const facts = await loadMonthFacts(context, month, null);
      await remindStaff(context, facts);
      await remindParties(context, facts);
    }
    const sent = (await reminders()) - before;
    return { result: undefined, audit: sent > 0 ? { subject: today, details: { sent } } : null };
  },
});
