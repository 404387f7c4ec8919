import type { MessageKey } from '@/lib/platform/i18n/translator';
import { BILLABLE_SOURCES } from './sources';

/** Interest is charged one document at a time, and so is no monthly source. */
export const sourceLabel = (source: string): MessageKey => BILLABLE_SOURCES[source]?.label ?? 'billing.kind.interest';

export const sourceNames = (): string[] => [...Object.keys(BILLABLE_SOURCES), 'interest'];
