import { changedKeys, differingQuarters } from '@/lib/engine/schedules/lines';
import { sidesOf, type Book } from '@/lib/engine/schedules/match';
import { isFlow, isTrade, keyOf, nameOf } from '@/lib/engine/schedules/schedule';
import { bordersOn } from '../borders/borders';
import { onMismatches } from '../documents/schedule-events';
import { notify } from '../notices/notify';
import type { Context } from '../use-case/use-case';
import { listOf, tellerOf } from './announce';
import { pathOfBorderDay } from './paths';
import type { Change } from './rematch';
import { loadBook } from './store';

/** The series in which the change itself leaves the two sides apart, with the other side's code. */
function openedBy({ of, before, after }: Change, book: Book) {
  return changedKeys(before, after).flatMap((changed) => {
    const { kind, counterparty: other } = nameOf(changed);
    if (!isTrade(kind) && !isFlow(kind)) return [];
    const { ours, theirs } =
      'party' in of ? sidesOf(book, of.party, changed) : sidesOf(book, other, keyOf({ kind, counterparty: of.border }));
    const apart = differingQuarters(before[changed], after[changed]).some((at) => ours[at] !== theirs[at]);
    const isBorder = 'party' in of && isFlow(kind);
    return apart ? [{ other, isBorder, declared: (isBorder ? book.borders : book.parties).has(other) }] : [];
  });
}

const MISMATCH = { title: 'schedules.notice.mismatch.title', body: 'schedules.notice.mismatch.body' } as const;

/**
 * Tells both sides where a new version differs from the other's. Somebody has to be first, so a side that has sent
 * nothing yet is only told, once a day, that it is awaited.
 */
export async function announceMismatches(context: Context, change: Change, versionId: string): Promise<void> {
  const { day, of } = change;
  const book = await loadBook(context, day, 'party' in of ? of.party : null);
  const opened = openedBy(change, book);
  if (opened.length === 0) return;
  const sender = 'party' in of ? of.party : of.border;
  const others = (isBorder: boolean, declared: boolean) => [
    ...new Set(
      opened.flatMap((each) => (each.isBorder === isBorder && each.declared === declared ? [each.other] : [])),
    ),
  ];

  const tell = await tellerOf(context, day);
  const values = { others: sender };
  await tell(others(false, true), { ...MISMATCH, values, key: versionId });
  const awaited = { title: 'schedules.notice.awaited.title', body: 'schedules.notice.awaited.body' } as const;
  await tell(others(false, false), { ...awaited, values, key: 'awaited' });

  const apart = [...others(false, true), ...others(true, true)];
  if ('party' in of && apart.length > 0) {
    await tell([of.party], { ...MISMATCH, values: { others: listOf(apart) }, key: versionId });
  }
  const borders = 'border' in of ? (apart.length > 0 ? [of.border] : []) : others(true, true);
  for (const { code, neighbour } of borders.length > 0 ? await bordersOn(context.db, day) : []) {
    if (!borders.includes(code)) continue;
    const named = { day: { day }, whose: 'own', party: '', others: 'party' in of ? sender : listOf(apart) };
    const href = pathOfBorderDay(day);
    await notify(context, { operatorId: neighbour.id }, { ...MISMATCH, topic: 'schedules', values: named, href });
  }
  if (apart.length > 0) {
    const parties = [...('party' in of ? [of.party] : []), ...others(false, true)];
    await onMismatches(context, day, { parties, borders });
  }
}
