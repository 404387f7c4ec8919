import type { Task } from '@/components/settlement/tasks';
import { getCompany } from '@/lib/market/company/get-company';
import { expiresSoon } from '@/lib/market/company/licences';
import { listStanding } from '@/lib/market/company/list-standing';
import { load } from '../_lib/caller';
import type { TaskSources } from './task-sources';

export const companyTasks: TaskSources = {
  async participant({ t, format }) {
    const { name, suspension, licenceExpiresOn: expiry, validTo, today } = await load(getCompany, {});
    const href = '/portal/company';
    const tasks: Task[] = [];
    if (suspension) tasks.push({ href, title: t('company.notice.suspended'), note: suspension.reason, urgent: true });
    if (expiry && expiresSoon(expiry, today) && (!validTo || validTo > expiry)) {
      const urgent = expiry < today;
      const title = t(`company.licence.${urgent ? 'expired' : 'expires'}`, { party: name, day: format.day(expiry) });
      tasks.push({ href, title, note: t('company.licence.renew'), urgent });
    }
    return tasks;
  },
  async operator({ t }) {
    const { requests, licences, today } = await load(listStanding, {});
    const counts = {
      requests: requests.length,
      licences: licences.filter(({ expiresOn }) => expiresOn < today).length,
    };
    return (['requests', 'licences'] as const)
      .filter((name) => counts[name] > 0)
      .map((name) => ({ href: '/operator/standing', title: t(`company.task.${name}`, { count: counts[name] }) }));
  },
};
