import type { TaskSources } from './task-sources';

export const controlTasks: TaskSources = {};
