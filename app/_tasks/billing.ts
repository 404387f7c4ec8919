import type { Task } from '@/components/settlement/tasks';
import { listAwaitedInvoices } from '@/lib/market/billing/read-invoices';
import { listUnbilledMonths } from '@/lib/market/billing/read-months';
import { listNettings } from '@/lib/market/billing/read-netting';
import type { Language } from '@/lib/platform/i18n/translator';
import { load, userMay } from '../_lib/caller';
import type { TaskSources } from './task-sources';

const toInvoice =
  (area: string) =>
  async ({ t, format }: Language): Promise<Task[]> =>
    (await load(listAwaitedInvoices, {})).map(({ id, number, kind, month, total, currency, late }) => ({
      href: `${area}/invoices/${id}`,
      title: t(`billing.task.${kind === 'credit_note' ? 'sendNote' : 'send'}`, {
        amount: format.money(total, currency),
      }),
      note: `${format.month(month)} · ${number}`,
      urgent: late,
    }));

export const billingTasks: TaskSources = {
  participant: toInvoice('/portal'),
  neighbour: toInvoice('/neighbour'),
  async operator({ t, format }) {
    if (!(await userMay('money.write'))) return [];
    const { months, today } = await load(listUnbilledMonths, {});
    const tasks: Task[] = months
      .filter(({ published, invoiceOn, proposedByName, ownProposal }) =>
        proposedByName ? !ownProposal : published && invoiceOn <= today,
      )
      .map(({ month, documents: count, invoiceOn, proposedByName }) => ({
        href: `/operator/invoices/months/${month}`,
        title: t(`billing.task.${proposedByName ? 'approve' : 'issue'}`, { month: format.month(month) }),
        note: t('billing.month.count', { count }),
        urgent: invoiceOn < today,
      }));
    const { length: count } = (await load(listNettings, {})).requests;
    if (count > 0) tasks.push({ href: '/operator/invoices/netting', title: t('billing.task.netting', { count }) });
    return tasks;
  },
};
