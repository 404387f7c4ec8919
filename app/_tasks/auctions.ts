import type { TaskSources } from './task-sources';

export const auctionTasks: TaskSources = {};
