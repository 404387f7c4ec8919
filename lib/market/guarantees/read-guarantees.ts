import { z } from 'zod';
import { sumOf } from '@/lib/engine/billing/documents';
import { COVER_STATES, type CoverState } from '@/lib/engine/guarantees/cover';
import type { Derivation } from '@/lib/engine/guarantees/required';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { addDays } from '@/lib/engine/time/days';
import { fromJson, toDate, toDay } from '@/lib/platform/database/columns';
import { loadFile } from '../uploads/stored-files';
import { field, optional } from '../use-case/fields';
import { listInput, slicePage } from '../use-case/paging';
import { denied, found } from '../use-case/refusal';
import { query, userOf } from '../use-case/use-case';
import { loadGuaranteePositions, type GuaranteePosition } from './positions';

const HISTORY_DAYS = 90;

/** What can need somebody's attention. */
export const CONCERNS = {
  alert: ({ use }) => use !== null && use.state !== 'covered',
  short: ({ shortfallAll }) => shortfallAll !== '0.00',
  review: ({ review }) => review.update,
  topUp: ({ topUp }) => topUp !== null,
  expiring: ({ expiring }) => expiring.length > 0,
  submitted: ({ instruments }) => instruments.some(({ status }) => status === 'submitted'),
} satisfies Record<string, (position: GuaranteePosition) => boolean>;

export type Concern = keyof typeof CONCERNS;
export const CONCERN_NAMES = Object.keys(CONCERNS) as Concern[];

const rankOf = ({ use }: GuaranteePosition): number => COVER_STATES.indexOf(use?.state ?? 'covered');
const byAmount = (a?: string | null, b?: string | null): number => new Decimal(a ?? 0).cmp(b ?? 0);

const ORDERS = {
  use: (a, b) => rankOf(a) - rankOf(b) || byAmount(a.use?.usedPercent, b.use?.usedPercent),
  party: (a, b) => a.party.code.localeCompare(b.party.code),
  exposure: (a, b) => byAmount(a.exposure.totalAll, b.exposure.totalAll),
} satisfies Record<string, (a: GuaranteePosition, b: GuaranteePosition) => number>;

export const listGuarantees = query({
  permission: 'market.read',
  input: listInput('use', 'party', 'exposure').extend({ concern: z.enum(CONCERN_NAMES).optional().catch(undefined) }),
  async run(context, { q, sort, dir = sort === 'party' ? 'asc' : 'desc', page, concern }) {
    const all = (await loadGuaranteePositions(context, context.today)).map((position) => ({
      ...position,
      concerns: CONCERN_NAMES.filter((name) => CONCERNS[name](position)),
    }));
    const shown = all
      .filter(({ party }) => `${party.code} ${party.name}`.toLowerCase().includes(q.toLowerCase()))
      .filter(({ concerns }) => !concern || concerns.includes(concern))
      .sort((a, b) => ORDERS[sort](a, b) * (dir === 'asc' ? 1 : -1));
    return {
      ...slicePage(shown, page),
      counts: Object.fromEntries(CONCERN_NAMES.map((name) => [name, all.filter(CONCERNS[name]).length])) as Record<
        Concern,
        number
      >,
      coverAll: sumOf(all.map(({ coverAll }) => coverAll)),
      /** One party's credit is no cover for another's debt. */
      exposureAll: sumOf(all.map(({ exposure }) => Decimal.max(exposure.totalAll ?? 0, 0).toFixed())),
      inUse: all.some(({ instruments }) => instruments.length > 0),
    };
  },
});

/** A participant's own; for staff and the regulator, that of the party named. `null` for OST's own losses. */
export const getGuarantees = query({
  permission: 'records.read',
  input: z.object({ partyId: optional(field.id) }),
  async run(context, input) {
    const { db, today } = context;
    const own = userOf(context).party?.id;
    if (own && input.partyId && input.partyId !== own) throw denied('notFound');
    const { id: partyId } = found(await db.party.findUnique({ where: { id: found(own ?? input.partyId) } }));
    const [position] = await loadGuaranteePositions(context, today, partyId);
    if (!position) return null;
    const records = await db.coverRecord.findMany({
      where: { partyId, day: { gt: toDate(addDays(today, -HISTORY_DAYS)) } },
      distinct: ['day'],
      orderBy: [{ day: 'desc' }, { id: 'desc' }],
    });
    const levels = await db.guaranteeLevel.findMany({ where: { partyId }, orderBy: { id: 'desc' } });
    const requests = await db.topUpRequest.findMany({ where: { partyId }, orderBy: { createdAt: 'desc' } });
    return {
      ...{ ...position, today, inUse: (await db.guarantee.count()) > 0 },
      days: records.map(({ day, exposureAll, coverAll, state }) => ({
        ...{ day: toDay(day), state: state as CoverState },
        ...{ exposureAll: exposureAll.toFixed(2), coverAll: coverAll.toFixed(2) },
      })),
      levels: levels.map(({ derivation, createdAt, createdByName }) => ({
        ...fromJson<Derivation>(derivation),
        ...{ createdAt, createdByName },
      })),
      requests: requests.map((each) => ({ ...each, targetAll: each.targetAll.toFixed(2), dueOn: toDay(each.dueOn) })),
    };
  },
});

export type PartyGuarantees = NonNullable<Awaited<ReturnType<typeof getGuarantees>>>;

export const downloadGuarantee = query({
  permission: 'records.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const where = { id, partyId: userOf(context).party?.id };
    return loadFile(context, found(await context.db.guarantee.findFirst({ where, include: { file: true } })).file);
  },
});
