import type { Position } from '@/lib/engine/capacity/positions';
import { takeRights, transferDeadline } from '@/lib/engine/capacity/reduce-rights';
import { sumByHour, type Span } from '@/lib/engine/capacity/spans';
import type { Flow } from '@/lib/engine/capacity/terms';
import { cap } from '@/lib/engine/rules/articles';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { HOUR_MS } from '@/lib/engine/time/days';
import { dayAt, type Instant } from '@/lib/engine/time/market-time';
import type { Db } from '@/lib/platform/database/database';
import { touching, withSpan } from '../capacity/columns';
import { CAPACITY_LOCK } from '../capacity/lock';
import { loadParameters } from '../rules/load-rules';
import { found, type Reason } from '../use-case/refusal';
import { userOf, type Context } from '../use-case/use-case';
import { loadPositions } from './ledger';

export const TRADE = { permission: 'rights.trade', lock: CAPACITY_LOCK } as const;

export const ownParty = (context: Context) => found(userOf(context).party);

export async function deadlineOf(db: Db, { start }: Span): Promise<Instant> {
  const day = dayAt(start);
  return transferDeadline(day, parametersOn(await loadParameters(db), day));
}

/** The closing instant itself is in time. */
export const lateReasons = (now: Date, deadline: Instant, field?: string): Reason[] =>
  now.getTime() > deadline
    ? [{ code: 'rights.refusal.late', field, values: { deadline: { instant: deadline } }, article: cap('11') }]
    : [];

interface Wanted extends Span {
  partyId: string;
  borderId: string;
  flow: Flow;
  reference: string;
  mw: number;
}

/**
 * The rights that a party would give up, or why it cannot. What it has offered to others is spoken for, unless
 * `ignoreOffers`: of two offers that a curtailment has left uncovered, the first to be accepted still goes through.
 */
export async function takeOwn(
  { db, now }: Context,
  { partyId, borderId, flow, reference, mw, start, end }: Wanted,
  { ignoreOffers = false } = {},
): Promise<{ taken: Position[]; reasons: Reason[] }> {
  const span = { start, end };
  const positions = await loadPositions(db, span, { partyId, borderId, flow, reference });
  const offers = await db.rightTransfer.findMany({
    where: {
      senderId: partyId,
      borderId,
      flow,
      reference,
      ...touching(span),
      status: 'offered',
      deadline: { gte: now },
    },
  });
  const offered = sumByHour(span, ignoreOffers ? [] : offers.map(withSpan));
  const free = sumByHour(span, positions).map((held, hour) => Math.max(0, held - offered[hour]!));
  const least = Math.min(...free);
  if (least >= mw) return { taken: takeRights(positions, span, mw), reasons: [] };
  const hour = free.indexOf(least);
  const values = { reference, mw: least, offered: offered[hour]!, at: { instant: start + hour * HOUR_MS } };
  return { taken: [], reasons: [{ code: 'rights.refusal.notHeld', field: 'mw', values }] };
}
