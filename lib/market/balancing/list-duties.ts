import { z } from 'zod';
import { addMonths, monthOf, type Month } from '@/lib/engine/time/days';
import { may, type Permission } from '@/lib/platform/access/roles';
import { contractsOfMonth } from '../reserves/load-contracts';
import { query } from '../use-case/use-case';
import { loadAgreement } from './agreed-record';
import { sees, sideOfActor } from './visibility';

interface Duty {
  kind: 'deliver' | 'sign' | 'settle' | 'publish';
  month: Month;
  contract?: { id: string; reference: string };
}

/** What last month's reserves, and any statements put forward, still ask of this user. */
export const listReserveDuties = query({
  permission: 'reserves.read',
  input: z.object({}),
  async run({ db, actor, today }) {
    const holds = (permission: Permission) => actor.kind === 'user' && may(actor.role, permission);
    const [month, side] = [addMonths(monthOf(today), -1), sideOfActor(actor)];
    const contracts = (await contractsOfMonth(db, month)).filter((contract) => sees(actor, contract));
    const duties: Duty[] = [];
    for (const contract of holds('setPoints.write') ? contracts.filter(({ product }) => product === 'afrr') : []) {
      const { versions, unsigned, signatures, basis } = await loadAgreement(db, contract, month);
      const named = { month, contract: { id: contract.id, reference: contract.reference } };
      const signed = signatures.some((each) => each.side === side && each.basis === basis);
      if (versions[side] === 0) duties.push({ kind: 'deliver', ...named });
      else if (unsigned && !signed && versions.home > 0 && versions.neighbour > 0)
        duties.push({ kind: 'sign', ...named });
    }
    if (!holds('settlement.write')) return duties;

    const proposals = await db.reserveProposal.findMany({ orderBy: { month: 'asc' } });
    duties.push(...proposals.map((proposal) => ({ kind: 'publish' as const, month: proposal.month })));
    const begun =
      proposals.some((proposal) => proposal.month === month) || (await db.reserveRun.count({ where: { month } })) > 0;
    if (contracts.length > 0 && !begun) duties.push({ kind: 'settle', month });
    return duties;
  },
});
