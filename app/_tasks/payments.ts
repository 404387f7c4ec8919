import type { TaskSources } from './task-sources';

export const paymentTasks: TaskSources = {};
