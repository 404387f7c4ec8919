import type { Day } from '@/lib/engine/time/days';

export const BOARD = '/operator/schedules';

export const boardHref = (day: Day): string => `${BOARD}?day=${day}`;
export const partyHref = (day: Day, code: string): string => `${BOARD}/${day}/${encodeURIComponent(code)}`;
export const borderHref = (day: Day, code: string): string => `${BOARD}/${day}/borders/${encodeURIComponent(code)}`;
