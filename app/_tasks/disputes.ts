import type { TaskSources } from './task-sources';

export const disputeTasks: TaskSources = {};
