import { twoSided } from '@/lib/engine/schedules/differences';
import type { Process } from '@/lib/engine/schedules/gates';
import { changedKeys, differingQuarters, type Lines } from '@/lib/engine/schedules/lines';
import { confirmChange, confirmLine, mirrorKey } from '@/lib/engine/schedules/match';
import { isTrade, keyOf, nameOf } from '@/lib/engine/schedules/schedule';
import type { Day } from '@/lib/engine/time/days';
import type { Context } from '../use-case/use-case';
import { announceAgreement, announceMatching } from './announce';
import { appendConfirmed } from './confirm';
import { lockPositions } from './locks';
import { loadBook, loadConfirmed } from './store';

/** A new version, already written, of a party's schedule or of a neighbour's values. */
export interface Change {
  day: Day;
  process: Process;
  of: { party: string } | { border: string };
  before: Lines;
  after: Lines;
}

/** The parties' series that a change touches: a trade is in two positions. */
function touchedBy({ of, before, after }: Change) {
  return changedKeys(before, after).flatMap((key) => {
    const { kind, counterparty } = nameOf(key);
    const quarters = differingQuarters(before[key], after[key]);
    if ('border' in of) return [{ party: counterparty, key: keyOf({ kind, counterparty: of.border }), quarters }];
    const mirrored = isTrade(kind) ? [{ party: counterparty, key: mirrorKey(of.party, key), quarters }] : [];
    return [{ party: of.party, key, quarters }, ...mirrored];
  });
}

/** Brings the confirmed positions up to a version that came after the day-ahead gate was matched. */
export async function rematch(context: Context, change: Change): Promise<void> {
  const { day, process, of } = change;
  const touched = touchedBy(change);
  const parties = [...new Set(touched.map(({ party }) => party))];
  await lockPositions(context, day, parties);
  const book = await loadBook(context, day, 'party' in of ? of.party : null);
  const before = await loadConfirmed(context, day, parties);

  const after = new Map<string, Lines>();
  for (const { party, key, quarters } of touched) {
    const lines = after.get(party) ?? before.get(party)?.lines ?? {};
    const line =
      process === 'dayAhead' ? confirmLine(book, party, key) : confirmChange(book, party, key, lines[key], quarters);
    if (differingQuarters(lines[key], line).length > 0) after.set(party, { ...lines, [key]: line });
  }
  if (after.size === 0) return;
  const made = await appendConfirmed(context, day, process === 'dayAhead' ? 'gate' : 'intraday', before, after);
  if (process === 'dayAhead') return announceMatching(context, day, made, (await loadBook(context, day)).parties);
  // A party's own generation or consumption needs nobody's agreement, so it is no news.
  const agreed = made.filter(
    ({ party, lines }) => changedKeys(twoSided(before.get(party)?.lines ?? {}), twoSided(lines)).length > 0,
  );
  await announceAgreement(
    context,
    day,
    agreed.map(({ party }) => party),
  );
}
