import type { TaskSources } from './task-sources';

export const studyTasks: TaskSources = {};
