import { z } from 'zod';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { neighbourOf, REGULATIONS, type Contract } from '@/lib/engine/reserves/contract';
import { monthOf } from '@/lib/engine/time/days';
import { lock, type Db } from '@/lib/platform/database/database';
import { notify } from '../notices/notify';
import { field } from '../use-case/fields';
import { conflict, found, refuseIfAny, type Reason } from '../use-case/refusal';
import { command, MARKET_DATA, type Context } from '../use-case/use-case';
import { bandReasons, MANAGE } from './change-contracts';
import { loadContracts } from './load-contracts';
import { unitReasons } from './providers';
import { termReasons, termsInput, type Terms } from './reserve-fields';

const figuresInput = termsInput.omit({ product: true, unitIds: true, validFrom: true, validTo: true });
type Figures = z.output<typeof figuresInput>;

const figuresOf = ({ up, down }: Contract): Figures => ({
  ...{ upMw: up.mw, downMw: down.mw, capacityUpEur: up.capacityEur, capacityDownEur: down.capacityEur },
  ...{ pricing: up.energy.kind, energyUp: up.energy.value, energyDown: down.energy.value },
});

const areSame = ({ pricing, ...numbers }: Figures, other: Figures): boolean =>
  pricing === other.pricing &&
  (Object.keys(numbers) as (keyof typeof numbers)[]).every((name) => new Decimal(numbers[name]).eq(other[name]));

/** Waits for any publication or delivery of set-points that is reading the contract. */
async function openContract(context: Context, id: string): Promise<Contract> {
  await lock(context, MARKET_DATA);
  return found((await loadContracts(context.db, { id }))[0]);
}

/** Only more MW are checked again, so that a price can be put right after the units or the NTC have gone. */
async function raiseReasons(db: Db, contract: Contract, terms: Terms): Promise<Reason[]> {
  if (REGULATIONS.every((direction) => terms[`${direction}Mw`] <= contract[direction].mw)) return [];
  const neighbour = neighbourOf(contract);
  if (contract.party) {
    const reasons = await unitReasons(db, contract.party.id, terms, !!neighbour);
    return reasons.map((each) => (each.field === 'unitIds' ? { ...each, field: undefined } : each));
  }
  return neighbour && contract.product === 'afrr'
    ? bandReasons(db, terms, contract.requester, neighbour, contract)
    : [];
}

/** Tells the other sides, and settlement staff of each published month that the contract lies in. */
async function announce(context: Context, contract: Contract, about: 'corrected' | 'voided', reasons: string) {
  const { reference, party, validFrom, validTo } = contract;
  const neighbour = neighbourOf(contract);
  const news = {
    topic: 'reserves',
    title: `reserves.notice.${about}`,
    body: 'reserves.notice.reasons',
    values: { reference, reasons },
  } as const;
  if (party) {
    const href = '/portal/reserves?view=contracts';
    await notify(context, { partyIds: [party.id], who: 'reserves.provide' }, { ...news, href });
  }
  if (neighbour)
    await notify(context, { operatorId: neighbour.id }, { ...news, href: '/neighbour/dispatch?view=contracts' });
  const published = await context.db.reserveRun.findMany({
    where: { revision: 1, month: { gte: monthOf(validFrom), lte: monthOf(validTo) } },
    select: { month: true },
  });
  for (const { month } of published) {
    const values = { ...news.values, month: { month } };
    const href = `/operator/reserve-statements?month=${month}&revision=now`;
    await notify(context, { staff: 'settlement.write' }, { ...news, title: 'reserves.notice.revise', values, href });
  }
}

/** Puts mistyped MW and prices right, for the whole term. A published run keeps its own copy of the old ones. */
export const correctContract = command({
  ...MANAGE,
  action: 'correctContract',
  input: figuresInput.extend({ id: field.id, reason: field.text(500) }),
  async run(context, { id, reason, ...after }) {
    const contract = await openContract(context, id);
    const { reference, product, unitIds, validFrom, validTo } = contract;
    const [before, terms] = [figuresOf(contract), { ...after, product, unitIds, validFrom, validTo }];
    if (areSame(before, after)) throw conflict('reserves.refusal.sameTerms');
    refuseIfAny([...termReasons(terms), ...(await raiseReasons(context.db, contract, terms))]);
    await context.db.reserveContract.update({ where: { id }, data: { ...after, corrections: { increment: 1 } } });
    await announce(context, contract, 'corrected', reason);
    return { result: undefined, audit: { subject: reference, details: { before, after, reason } } };
  },
});

/** A contract that should never have been recorded counts on no day, past or coming. */
export const voidContract = command({
  ...MANAGE,
  action: 'voidContract',
  input: z.object({ id: field.id, reason: field.text(500) }),
  async run(context, { id, reason }) {
    const { db, now } = context;
    const contract = await openContract(context, id);
    const where = { contractId: id };
    if ((await db.reserveOrder.count({ where })) + (await db.setPointDelivery.count({ where })) > 0)
      throw conflict('reserves.refusal.contractUsed');
    await db.reserveContract.update({ where: { id }, data: { voidedAt: now } });
    await announce(context, contract, 'voided', reason);
    const { reference, product, requester, provider, validFrom, validTo } = contract;
    const sides = { requester: requester.code, provider: provider.code };
    const before = { product, ...sides, validFrom, validTo, ...figuresOf(contract) };
    return { result: undefined, audit: { subject: reference, details: { before, reason } } };
  },
});
