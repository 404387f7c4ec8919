import type { TaskSources } from './task-sources';

export const scheduleTasks: TaskSources = {};
