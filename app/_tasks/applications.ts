import type { TaskSources } from './task-sources';

export const applicationTasks: TaskSources = {};
