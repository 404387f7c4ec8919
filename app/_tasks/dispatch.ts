import type { TaskSources } from './task-sources';

export const dispatchTasks: TaskSources = {};
