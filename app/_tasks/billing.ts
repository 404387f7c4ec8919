import type { TaskSources } from './task-sources';

export const billingTasks: TaskSources = {};
