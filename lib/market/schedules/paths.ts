import type { Day } from '@/lib/engine/time/days';

/** Where a participant opens a day: its own, or that of a party that it nominates for. */
export const pathOfDay = (day: Day, party?: string | null): string =>
  `/portal/schedules/${day}${party ? `?for=${encodeURIComponent(party)}` : ''}`;

export const pathOfBorderDay = (day: Day): string => `/neighbour/schedules?day=${day}`;
