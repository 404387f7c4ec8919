import type { TaskSources } from './task-sources';

export const groupTasks: TaskSources = {};
