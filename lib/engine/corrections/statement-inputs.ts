import type { ImbalanceLine } from '../imbalance/lines';
import { hasMark, MARK, type Position } from '../imbalance/position';
import { readingIn, type PeriodOfDay } from '../month/explain-period';
import { noReadings } from '../month/readings';
import type { MonthRegister, PointAssignment } from '../month/register';
import type { DayValues, SeriesKind } from '../series/series';
import { isValidOn, MINUTE_MS, type Day } from '../time/days';
import { dayAt, startOfDay } from '../time/market-time';

export interface VersionedDay extends DayValues {
  kind: SeriesKind;
  subject: string;
  counterparty: string;
  version: number;
}

/** A statement with what its run read for it. `series` need hold only the days that are asked about. */
export interface StatementInputs {
  lines: readonly ImbalanceLine[];
  members: readonly { code: string; position: Position }[];
  register: MonthRegister;
  /** By `dayKey`. */
  series: ReadonlyMap<string, VersionedDay[]>;
}

export const dayKey = ({ day, kind, subject }: Pick<VersionedDay, 'day' | 'kind' | 'subject'>): string =>
  `${day} ${kind} ${subject}`;

export function placeOf({ period: { start, minutes } }: ImbalanceLine): PeriodOfDay & { day: Day } {
  const day = dayAt(start);
  return { day, minutes, index: (start - startOfDay(day)) / (minutes * MINUTE_MS) };
}

/** A leader's statement covers a member only for the days of its membership. */
export const membersAt = ({ members }: StatementInputs, { index }: ImbalanceLine) =>
  members.filter(({ position }) => hasMark(position, index, MARK.settled));

export function pointsAt(inputs: StatementInputs, line: ImbalanceLine): PointAssignment[] {
  const parties = membersAt(inputs, line).map(({ code }) => code);
  const day = dayAt(line.period.start);
  return inputs.register.points.filter((point) => parties.includes(point.party) && isValidOn(point, day));
}

export const seriesOn = ({ series }: StatementInputs, day: Day, kind: SeriesKind, subject: string): VersionedDay[] =>
  series.get(dayKey({ day, kind, subject })) ?? [];

export function readingAt(inputs: StatementInputs, line: ImbalanceLine, point: PointAssignment) {
  const place = placeOf(line);
  const [stored] = seriesOn(inputs, place.day, 'meter', point.point);
  const reading = readingIn(place, inputs.register, point, stored ?? noReadings(place.day, place.minutes));
  return { injection: reading.injectionWh, withdrawal: reading.withdrawalWh, estimated: reading.estimated };
}
