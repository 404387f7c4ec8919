import { countValues, mergeDay, quartersCovered } from '@/lib/engine/series/merge';
import type { SeriesKind } from '@/lib/engine/series/series';
import type { Day } from '@/lib/engine/time/days';
import { periodCount } from '@/lib/engine/time/market-time';
import { groupBy } from '@/lib/formats/group-by';
import type { Connection } from '@/lib/platform/database/database';
import type { Reason } from '../use-case/refusal';
import { appendSeries, currentVersion, streamSeries, type NamedDay, type SeriesName } from './series-store';

export interface Changes {
  added: number;
  changed: number;
  unchanged: number;
  removed: number;
}

export interface SeriesPlan extends Changes {
  reasons: Reason[];
  /** The days on which something would be different. */
  touched: Day[];
  apply(version: number): Promise<void>;
}

export type SentDay = NamedDay & { untouchedChannel?: number };

/**
 * Works out what saving these days would change. What is sent for a subject replaces all that it had in those
 * periods: for a party's positions, also its trades with counterparties that are no longer named. Orders are sent
 * only for the periods that had one, so they replace their whole day, as a `withdrawn` day does with nothing.
 */
export async function planSeries(
  connection: Connection,
  kind: SeriesKind,
  sent: SentDay[],
  withdrawn: { subject: string; day: Day }[] = [],
): Promise<SeriesPlan> {
  const keyOf = ({ subject, day }: { subject: string; day: Day }): string => `${subject}\n${day}`;
  const bySubjectAndDay = new Map<string, SentDay[]>(groupBy(sent, keyOf));
  for (const each of withdrawn) bySubjectAndDay.set(keyOf(each), []);
  const toWrite = new Set<NamedDay>(sent);
  const changes = {
    added: sent.reduce((sum, each) => sum + countValues(each), 0),
    changed: 0,
    unchanged: 0,
    removed: 0,
  };
  const reasons: Reason[] = [];

  const days = [...new Set([...sent, ...withdrawn].map(({ day }) => day))].sort();
  const [first, last] = [days[0], days.at(-1)];
  if (first && last) {
    const subjects = new Set([...sent, ...withdrawn].map(({ subject }) => subject));
    const only = ({ subject }: SeriesName) => subjects.has(subject);
    const window = { kind, first, last, only, version: await currentVersion(connection.db) };
    await streamSeries(connection, window, ({ subject, counterparty }, old) => {
      const resent = bySubjectAndDay.get(keyOf({ subject, day: old.day }));
      if (!resent) return;
      const same = resent.find((each) => each.counterparty === counterparty);
      const covered = quartersCovered(resent, periodCount(old.day, 15));
      if (kind === 'orders' || resent.length === 0) covered.fill(1);
      const merged = mergeDay(old, { sent: same, covered, untouchedChannel: resent[0]?.untouchedChannel });
      if (!merged) {
        reasons.push({ code: 'uploads.refusal.mixedLengths', values: { subject, day: { day: old.day } } });
        return;
      }
      changes.added -= merged.changed + merged.unchanged;
      changes.changed += merged.changed;
      changes.unchanged += merged.unchanged;
      changes.removed += merged.removed;
      if (same) toWrite.delete(same);
      const differs = merged.removed > 0 || (same !== undefined && merged.unchanged < countValues(same));
      if (differs) toWrite.add({ subject, counterparty, ...merged.values });
    });
  }

  return {
    ...changes,
    reasons,
    touched: [...new Set([...toWrite].map(({ day }) => day))].sort(),
    apply: (version) => appendSeries(connection, kind, version, [...toWrite]),
  };
}
