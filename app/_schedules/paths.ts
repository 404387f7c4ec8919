import type { Day } from '@/lib/engine/time/days';

/** Staff and the regulator share these pages. */
export type Board = '/operator/schedules' | '/regulator/schedules';

export const boardHref = (base: Board, day: Day): string => `${base}?day=${day}`;
export const partyHref = (base: Board, day: Day, code: string): string => `${base}/${day}/${encodeURIComponent(code)}`;
export const borderHref = (base: Board, day: Day, code: string): string =>
  `${base}/${day}/borders/${encodeURIComponent(code)}`;
