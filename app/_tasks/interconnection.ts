import type { TaskSources } from './task-sources';

export const interconnectionTasks: TaskSources = {};
