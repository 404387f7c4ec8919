import type { TaskSources } from './task-sources';

export const capacityTasks: TaskSources = {};
