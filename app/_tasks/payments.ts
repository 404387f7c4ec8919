import type { Task } from '@/components/settlement/tasks';
import { getGuarantees, listGuarantees } from '@/lib/market/guarantees/read-guarantees';
import { countUnmatchedPayments, listDues, listInterest } from '@/lib/market/payments/read-dues';
import type { Language } from '@/lib/platform/i18n/translator';
import { alertsOf } from '../_guarantees/alerts';
import { load, userMay } from '../_lib/caller';
import { totalsText } from '../_payments/parts';
import type { TaskSources } from './task-sources';

async function toPay(href: string, language: Language): Promise<Task[]> {
  const { t, format } = language;
  const { overdue, coming, nextDueOn } = (await load(listDues, {})).receivable;
  const tasks: Task[] = [];
  if (overdue.length > 0) {
    const title = t('payments.task.overdue', { amount: totalsText(overdue, language) });
    tasks.push({ href, title, note: t('payments.task.overdueNote'), urgent: true });
  }
  if (nextDueOn) {
    const title = t('payments.task.due', { amount: totalsText(coming, language) });
    tasks.push({ href, title, note: t('payments.task.dueNote', { day: format.day(nextDueOn) }) });
  }
  return tasks;
}

export const paymentTasks: TaskSources = {
  async participant(language) {
    const { t, format } = language;
    const [tasks, { counts }, position] = await Promise.all([
      toPay('/portal/payments', language),
      load(listInterest, {}),
      load(getGuarantees, {}),
    ]);
    if (counts.toClaim > 0) {
      tasks.push({ href: '/portal/payments/interest', title: t('payments.task.toClaim', { count: counts.toClaim }) });
    }
    if (!position) return tasks;
    const href = '/portal/guarantees';
    if (position.inUse && position.shortfallAll !== '0.00' && !position.topUp) {
      tasks.push({ href, title: t('guarantees.task.short', { amount: format.money(position.shortfallAll, 'ALL') }) });
    }
    return [...tasks, ...alertsOf(position, language).map((alert) => ({ ...alert, href }))];
  },

  neighbour: (language) => toPay('/neighbour/payments', language),

  async operator(language) {
    if (!(await userMay('money.write'))) return [];
    const { t, format } = language;
    const [unmatched, dues, interest, guarantees] = await Promise.all([
      load(countUnmatchedPayments, {}),
      load(listDues, {}),
      load(listInterest, {}),
      load(listGuarantees, {}),
    ]);
    const tasks: Task[] = [];
    const add = (path: string, title: string, urgent = false) =>
      tasks.push({ href: `/operator/${path}`, title, urgent });
    if (unmatched > 0) add('payments/history?state=unmatched', t('payments.task.unmatched', { count: unmatched }));
    for (const [name, { overdue }] of [
      ['owed', dues.receivable],
      ['owing', dues.payable],
    ] as const) {
      const amount = totalsText(overdue, language);
      if (overdue.length > 0) add('payments?show=overdue', t(`payments.task.${name}`, { amount }), name === 'owing');
    }
    if (interest.missingRateOn)
      add('payments/repo', t('payments.refusal.noRepo', { day: format.day(interest.missingRateOn) }));
    for (const name of ['toCharge', 'toApprove'] as const) {
      const count = interest.counts[name];
      if (count > 0) add('payments/interest', t(`payments.task.${name}`, { count }));
    }
    for (const name of ['alert', 'short', 'submitted', 'review', 'expiring'] as const) {
      const count = guarantees.counts[name];
      const concern = t(`guarantees.concern.${name}`).toLowerCase();
      if (guarantees.inUse && count > 0)
        add(`guarantees?concern=${name}`, t('guarantees.task.staff', { concern, count }), name === 'alert');
    }
    return tasks;
  },
};
