import type { TaskSources } from './task-sources';

export const gateTasks: TaskSources = {};
