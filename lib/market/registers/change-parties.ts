import { z } from 'zod';
import { field } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { carryOut, refuseIfTaken, REGISTER_CHANGE } from './by-hand';
import { planParties } from './plans/plan-parties';
import { partyFields } from './register-fields';

export const addParty = command({
  ...REGISTER_CHANGE,
  action: 'addParty',
  input: z.object({ code: field.code, ...partyFields }),
  async run(context, party) {
    const byCode = { where: { code: party.code } };
    refuseIfTaken(await context.db.party.findUnique(byCode));
    const audit = await carryOut(await planParties(context, [party]), party.code);
    return { result: { id: (await context.db.party.findUniqueOrThrow(byCode)).id }, audit };
  },
});

export const editParty = command({
  ...REGISTER_CHANGE,
  action: 'editParty',
  input: z.object({ id: field.id, ...partyFields }),
  async run(context, { id, ...details }) {
    const { code } = found(await context.db.party.findUnique({ where: { id } }));
    return { result: undefined, audit: await carryOut(await planParties(context, [{ code, ...details }]), code) };
  },
});
