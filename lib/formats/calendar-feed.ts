import ical, { ICalEventTransparency } from 'ical-generator';
import { addDays, type Day } from '@/lib/engine/time/days';

export interface FeedEvent {
  /** Stays the same when the day moves, so that a subscriber's entry moves with it. */
  uid: string;
  day: Day;
  summary: string;
  description: string;
}

const REFRESH_SECONDS = 12 * 60 * 60;

/** RFC 5545. Each deadline is a whole day, which no time zone moves. */
export function calendarFeed(name: string, events: readonly FeedEvent[], stamp: Date): string {
  const midnight = (day: Day) => new Date(`${day}T00:00:00Z`);
  const feed = ical({
    name,
    prodId: { company: 'OST', product: 'ost-portal' },
    ttl: REFRESH_SECONDS,
    events: events.map(({ uid, day, summary, description }) => ({
      ...{ id: uid, stamp, summary, description, allDay: true },
      start: midnight(day),
      end: midnight(addDays(day, 1)),
      transparency: ICalEventTransparency.TRANSPARENT,
    })),
  });
  return `${feed.toString()}\r\n`;
}
