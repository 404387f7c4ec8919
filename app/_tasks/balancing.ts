import type { TaskSources } from './task-sources';

export const balancingTasks: TaskSources = {};
