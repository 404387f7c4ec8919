import type { TaskSources } from './task-sources';

export const reserveTasks: TaskSources = {};
