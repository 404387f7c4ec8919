import { z } from 'zod';
import { spanOfDays } from '@/lib/engine/capacity/spans';
import { leastMw, negated } from '@/lib/engine/dispatch/delivery';
import { OPEN_STATUSES } from '@/lib/engine/dispatch/steps';
import { flowOf, REGULATIONS, type Contract, type ContractOperator } from '@/lib/engine/reserves/contract';
import { res } from '@/lib/engine/rules/articles';
import { endOfDay } from '@/lib/engine/time/market-time';
import { toDate, toDay } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { Operator } from '@/lib/platform/database/generated/client';
import { loadBorders } from '../borders/borders';
import { optionalWhole } from '../capacity/capacity-fields';
import { afrrBands, ntcBlocks } from '../dispatch/free-capacity';
import { notify } from '../notices/notify';
import { field, optional } from '../use-case/fields';
import { conflict, found, Refusal, refuseIfAny, type Reason } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { eicField } from './change-units';
import { providerReasons, unitReasons } from './providers';
import { RESERVES_LOCK, termColumns, termReasons, termsInput, type Terms } from './reserve-fields';

export const MANAGE = { permission: 'reserves.manage', lock: RESERVES_LOCK } as const;

const contractInput = termsInput.extend({
  reference: field.text(60),
  /** Operators and parties go by their codes. Without a party, the connecting operator provides. */
  requester: field.code,
  connecting: field.code,
  party: optional(field.code),
  /** aFRR: each direction is priced apart (RES 7.5). */
  apart: field.flag,
  main: field.flag,
  maxOrderMinutes: optionalWhole(5, 720),
});
type ContractInput = z.output<typeof contractInput>;

/** RES 6.13: on its first day the band must fit within the NTC, beside the bands already agreed, but for the one `replaced`. */
export async function bandReasons(
  db: Db,
  input: Terms,
  requester: ContractOperator,
  neighbour: ContractOperator,
  replaced?: Contract,
): Promise<Reason[]> {
  const border = found((await loadBorders(db)).find(({ code }) => code === neighbour.code));
  const [span, reasons] = [spanOfDays(input.validFrom), [] as Reason[]];
  for (const direction of REGULATIONS) {
    const [name, flow] = [`${direction}Mw` as const, flowOf({ requester }, direction)];
    const bands = negated(await afrrBands(db, border, flow, span));
    const free = leastMw([...(await ntcBlocks(db, border, flow, span)), ...bands], span);
    const mw = (replaced?.[direction].mw ?? 0) + Math.max(0, free);
    if (input[name] > mw) {
      reasons.push({
        code: 'dispatch.refusal.freeCapacity',
        field: name,
        values: { mw: String(mw) },
        article: res('6.13'),
      });
    }
  }
  return reasons;
}

function modelReasons({ product, party }: ContractInput, requester: Operator, connecting: Operator): Reason[] {
  if (!requester.home && !connecting.home) return [{ code: 'reserves.refusal.notOurs', field: 'connecting' }];
  if (requester.id === connecting.id) return party ? [] : [{ code: 'reserves.refusal.noProvider', field: 'party' }];
  if (product === 'fcr') return [{ code: 'reserves.refusal.fcrLocal', field: 'product', article: res('A1') }];
  return product === 'afrr' && party
    ? [{ code: 'reserves.refusal.afrrModel', field: 'party', article: res('6.15') }]
    : [];
}

export async function createContract(context: Context, input: ContractInput, offerId?: string): Promise<string> {
  const { db, now, actorName } = context;
  const { reference, product, main, maxOrderMinutes } = input;
  const requester = await db.operator.findUnique({ where: { code: input.requester } });
  const connecting = await db.operator.findUnique({ where: { code: input.connecting } });
  const party = input.party === null ? undefined : await db.party.findUnique({ where: { code: input.party } });
  if (!requester || !connecting || party === null) {
    const name = !requester ? 'requester' : !connecting ? 'connecting' : 'party';
    throw new Refusal('invalid', [{ code: 'common.refusal.invalid', field: name }]);
  }
  refuseIfAny([...termReasons(input), ...modelReasons(input, requester, connecting)]);

  const neighbour = [requester, connecting].find(({ home }) => !home);
  const line = neighbour && (await db.virtualLine.findFirst({ where: { neighbourId: neighbour.id, product } }));
  const reasons: Reason[] = [];
  if (await db.reserveContract.count({ where: { reference, voidedAt: null } }))
    reasons.push({ code: 'reserves.refusal.taken', field: 'reference' });
  if (neighbour && !line)
    reasons.push({ code: 'reserves.refusal.noLine', article: res(product === 'afrr' ? '6.11' : '8.7') });
  if (neighbour && product === 'afrr') reasons.push(...(await bandReasons(db, input, requester, neighbour)));
  if (party) {
    reasons.push(...(await providerReasons(context, party.id, input.validFrom, input.validTo)));
    reasons.push(...(await unitReasons(db, party.id, input, !!neighbour)));
  } else if (input.unitIds.length > 0) reasons.push({ code: 'reserves.refusal.unitsOfOperator', field: 'unitIds' });
  // An offer's form has none of these fields to mark.
  refuseIfAny(
    offerId ? reasons.map((each) => (each.field === 'reference' ? each : { ...each, field: undefined })) : reasons,
  );

  const { id } = await db.reserveContract.create({
    data: {
      ...{ ...termColumns(input), reference, main, maxOrderMinutes, netted: !input.apart, offerId, lineId: line?.id },
      ...{
        requesterId: requester.id,
        connectingId: connecting.id,
        partyId: party?.id,
        createdAt: now,
        createdByName: actorName,
      },
    },
  });
  const news = { topic: 'reserves', title: 'reserves.notice.contract', values: { reference } } as const;
  if (party && !offerId)
    await notify(context, { partyIds: [party.id], who: 'reserves.provide' }, { ...news, href: '/portal/reserves' });
  if (neighbour)
    await notify(context, { operatorId: neighbour.id }, { ...news, href: '/neighbour/dispatch?view=contracts' });
  return id;
}

/** A signed contract that did not come from an offer: the main provider's, or one with a neighbour. */
export const addContract = command({
  ...MANAGE,
  action: 'addContract',
  input: contractInput,
  async run(context, input) {
    const id = await createContract(context, input);
    return { result: { id }, audit: { subject: input.reference, details: { after: input } } };
  },
});

/** Days that have begun, and orders already given, keep their contract. */
export const endContract = command({
  ...MANAGE,
  action: 'endContract',
  input: z.object({ id: field.id, validTo: field.day, reason: field.text(500) }),
  async run({ db, today }, { id, validTo, reason }) {
    const contract = found(await db.reserveContract.findUnique({ where: { id, voidedAt: null } }));
    const [first, last] = [[today, toDay(contract.validFrom)].sort()[1]!, toDay(contract.validTo)];
    if (validTo < first || validTo >= last) {
      refuseIfAny([
        { code: 'reserves.refusal.lastDay', field: 'validTo', values: { first: { day: first }, last: { day: last } } },
      ]);
    }
    const later = {
      contractId: id,
      end: { gt: new Date(endOfDay(validTo)) },
      status: { in: [...OPEN_STATUSES, 'confirmed' as const] },
    };
    if (await db.reserveOrder.count({ where: later })) throw conflict('reserves.refusal.ordersAfter');
    await db.reserveContract.update({ where: { id }, data: { validTo: toDate(validTo) } });
    const details = { before: { validTo: last }, after: { validTo }, reason };
    return { result: undefined, audit: { subject: contract.reference, details } };
  },
});

/** One for each neighbour and product. */
export const addVirtualLine = command({
  ...MANAGE,
  action: 'addVirtualLine',
  input: z.object({
    name: field.text(100),
    eic: eicField,
    neighbour: field.code,
    product: z.enum(['afrr', 'mfrr', 'rr']),
  }),
  async run({ db, now }, { neighbour: code, ...line }) {
    const neighbour = await db.operator.findFirst({ where: { code, home: false } });
    if (!neighbour) throw new Refusal('invalid', [{ code: 'common.refusal.invalid', field: 'neighbour' }]);
    const others = await db.virtualLine.findMany();
    const reasons: Reason[] = [];
    if (others.some(({ eic }) => eic === line.eic)) reasons.push({ code: 'reserves.refusal.taken', field: 'eic' });
    if (others.some(({ neighbourId, product }) => neighbourId === neighbour.id && product === line.product)) {
      reasons.push({ code: 'reserves.refusal.lineExists', field: 'product' });
    }
    refuseIfAny(reasons);
    const { id } = await db.virtualLine.create({ data: { ...line, neighbourId: neighbour.id, createdAt: now } });
    return { result: { id }, audit: { subject: line.eic, details: { after: { ...line, neighbour: code } } } };
  },
});
