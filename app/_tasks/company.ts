import type { TaskSources } from './task-sources';

export const companyTasks: TaskSources = {};
