import type { Task } from '@/components/settlement/tasks';
import type { Area } from '@/lib/platform/access/roles';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { applicationTasks } from './applications';
import { auctionTasks } from './auctions';
import { capacityTasks } from './capacity';
import { companyTasks } from './company';
import { gateTasks } from './gates';
import { groupTasks } from './groups';
import { jobTasks } from './jobs';
import { scheduleTasks } from './schedules';
import { disputeTasks } from './disputes';
import { billingTasks } from './billing';
import { paymentTasks } from './payments';
import { reserveTasks } from './reserves';
import { dispatchTasks } from './dispatch';
import { balancingTasks } from './balancing';
import { studyTasks } from './studies';
import { interconnectionTasks } from './interconnection';
import { controlTasks } from './control';

const SOURCES = [
  scheduleTasks,
  gateTasks,
  auctionTasks,
  capacityTasks,
  groupTasks,
  applicationTasks,
  companyTasks,
  disputeTasks,
  billingTasks,
  paymentTasks,
  reserveTasks,
  dispatchTasks,
  balancingTasks,
  studyTasks,
  interconnectionTasks,
  controlTasks,
  jobTasks,
];

/** What needs the user now, the urgent first. */
export async function tasksOf(area: Area, own: Task[] = []): Promise<Task[]> {
  const language = await getLanguage();
  const tasks = (await Promise.all(SOURCES.map((sources) => sources[area]?.(language) ?? []))).flat();
  return [...tasks, ...own].toSorted((a, b) => Number(b.urgent ?? false) - Number(a.urgent ?? false));
}
