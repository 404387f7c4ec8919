import { differencesOf } from '@/lib/engine/schedules/differences';
import { balanceOf, hasPower, type Lines } from '@/lib/engine/schedules/lines';
import { nameOf } from '@/lib/engine/schedules/schedule';
import type { Day } from '@/lib/engine/time/days';
import { dayAt, periodCount } from '@/lib/engine/time/market-time';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { notify } from '../notices/notify';
import type { Wording } from '../notices/wording';
import type { Context } from '../use-case/use-case';
import { leadersOn, nominatingDelegations } from './nominators';
import { pathOfDay } from './paths';
import type { Confirmed } from './store';

type Tell = (parties: string[], wording: Wording & { key?: string }) => Promise<void>;

/** Gives a way to tell parties about their day. A leader or a delegate that nominates for one is told too, and `{party}` names it. */
export async function tellerOf(context: Pick<Context, 'db' | 'sql' | 'now'>, day: Day): Promise<Tell> {
  const { rows } = await context.sql.query<{ code: string; id: string }>('SELECT "code", "id" FROM "Party"');
  const ids = new Map(rows.map(({ code, id }) => [code, id]));
  const leaders = await leadersOn(context.db, day);
  const delegations = await nominatingDelegations(context.db, dayAt(context.now.getTime()));
  return async (parties, { key, values, ...words }) => {
    const send = (partyIds: string[], member: string | null) =>
      notify(
        context,
        { partyIds, who: 'schedules.submit' },
        {
          ...words,
          topic: 'schedules',
          values: { ...values, day: { day }, whose: member ? 'member' : 'own', party: member ?? '' },
          href: pathOfDay(day, member),
          key: key && `schedules/${day}/${key}/${member ?? ''}`,
        },
      );
    const partyIds = parties.flatMap((code) => ids.get(code) ?? []);
    if (partyIds.length > 0) await send(partyIds, null);
    // In one order, since two submissions can wait for each other's notices under the same key.
    for (const code of parties.toSorted()) {
      const id = ids.get(code);
      if (!id) continue;
      const nominator = leaders.get(id)?.leader.id ?? id;
      const delegates = delegations.flatMap(({ grantorId, granteeId }) => (grantorId === nominator ? granteeId : []));
      const others = [nominator, ...delegates].filter((each) => each !== id);
      if (others.length > 0) await send(others, code);
    }
  };
}

const MAX_NAMED = 10;

export const listOf = (codes: string[]): string =>
  [...new Set(codes)].sort().slice(0, MAX_NAMED).join(', ') + (new Set(codes).size > MAX_NAMED ? ', …' : '');

function gateWording(day: Day, declared: Lines, confirmed: Lines): Wording {
  const cuts = differencesOf(day, declared, confirmed);
  if (cuts.length === 0) return { title: 'schedules.notice.confirmed.title', body: 'schedules.notice.confirmed.body' };
  const values = {
    others: listOf(cuts.map(({ counterparty }) => counterparty)),
    periods: new Set(cuts.flatMap(({ periods }) => periods.map(({ start }) => start))).size,
    mwh: { number: Decimal.sum(...cuts.map(({ mwh }) => mwh)).toFixed() },
    balanced: hasPower(balanceOf(confirmed, periodCount(day, 15))) ? 'no' : 'yes',
  };
  return { title: 'schedules.notice.cut.title', body: 'schedules.notice.cut.body', values };
}

/** Tells each party what the lower-value rule has confirmed, and what it cut. */
export async function announceMatching(
  context: Context,
  day: Day,
  made: Confirmed[],
  declared: ReadonlyMap<string, Lines>,
) {
  const tell = await tellerOf(context, day);
  for (const { party, lines } of made) await tell([party], gateWording(day, declared.get(party) ?? {}, lines));
}

export async function announceAgreement(context: Context, day: Day, parties: string[]): Promise<void> {
  if (parties.length === 0) return;
  const tell = await tellerOf(context, day);
  await tell(parties, { title: 'schedules.notice.changed.title', body: 'schedules.notice.changed.body' });
}

export async function announceEntry(context: Context, party: string, day: Day, reason: string): Promise<void> {
  const tell = await tellerOf(context, day);
  await tell([party], {
    title: 'schedules.notice.entered.title',
    body: 'schedules.notice.entered.body',
    values: { reason },
  });
}

export async function announceCut(context: Context, parties: string[], cut: { day: Day; key: string; reason: string }) {
  const tell = await tellerOf(context, cut.day);
  const values = { ...nameOf(cut.key), reason: cut.reason };
  await tell(parties, { title: 'schedules.notice.curtailed.title', body: 'schedules.notice.curtailed.body', values });
}
