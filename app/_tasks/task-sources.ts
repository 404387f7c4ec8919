import type { Task } from '@/components/settlement/tasks';
import type { Area } from '@/lib/platform/access/roles';
import type { Language } from '@/lib/platform/i18n/translator';

/** What one subject puts on each area's home page. A source must load only what every role of its area may read. */
export type TaskSources = Partial<Record<Area, (language: Language) => Promise<Task[]>>>;
