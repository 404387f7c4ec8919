import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { isValidOn } from '@/lib/engine/time/days';
import { field } from '../use-case/fields';
import { found, Refusal } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { auditOf, carryOut, changeFrom, refuseIfTaken, REGISTER_CHANGE } from './by-hand';
import { describeMembership, loadMemberships, planMemberships } from './plans/plan-memberships';
import { membershipFields, nameField, validityFields } from './register-fields';

/** A group starts with its leader. */
export const addGroup = command({
  ...REGISTER_CHANGE,
  action: 'addGroup',
  input: z.object({ code: field.code, name: nameField, party: field.code, ...validityFields }),
  async run(context, { code, name, ...membership }) {
    refuseIfTaken(await context.db.balancingGroup.findUnique({ where: { code } }));
    const plan = await planMemberships(context, [{ ...membership, group: code, groupName: name, leader: true }]);
    const audit = await carryOut(plan, code, { group: 'code' });
    return { result: { id: (await context.db.balancingGroup.findUniqueOrThrow({ where: { code } })).id }, audit };
  },
});

export const renameGroup = command({
  ...REGISTER_CHANGE,
  action: 'renameGroup',
  input: z.object({ id: field.id, name: nameField }),
  async run({ db }, { id, name }) {
    const group = found(await db.balancingGroup.findUnique({ where: { id } }));
    await db.balancingGroup.update({ where: { id }, data: { name } });
    return { result: undefined, audit: auditOf(group.code, [{ before: { name: group.name }, after: { name } }]) };
  },
});

export const addMembership = command({
  ...REGISTER_CHANGE,
  action: 'addMembership',
  input: z.object({ groupId: field.id, ...membershipFields }),
  async run(context, { groupId, ...membership }) {
    const { code } = found(await context.db.balancingGroup.findUnique({ where: { id: groupId } }));
    const id = randomUUID();
    const plan = await planMemberships(context, [{ ...membership, id, group: code }]);
    return { result: { id }, audit: await carryOut(plan, code) };
  },
});

export const editMembership = command({
  ...REGISTER_CHANGE,
  action: 'editMembership',
  input: z.object({ id: field.id, leader: field.flag, ...validityFields }),
  async run(context, { id, ...change }) {
    const membership = found((await loadMemberships(context.db, { id }))[0]);
    const plan = await planMemberships(context, [{ ...membership, ...change }]);
    return { result: undefined, audit: await carryOut(plan, membership.group) };
  },
});

/** For an entry made in error. A member that leaves gets a last day instead. */
export const removeMembership = command({
  ...REGISTER_CHANGE,
  action: 'removeMembership',
  input: z.object({ id: field.id }),
  async run({ db }, { id }) {
    const before = describeMembership(found((await loadMemberships(db, { id }))[0]));
    await db.membership.delete({ where: { id } });
    return { result: undefined, audit: { subject: before.group, details: { before, after: null } } };
  },
});

/** A member leads from a day on, and the leader until then stays as a member. */
export const changeLeader = command({
  ...REGISTER_CHANGE,
  action: 'changeLeader',
  input: z.object({ groupId: field.id, party: field.code, validFrom: field.day }),
  async run(context, { groupId, party, validFrom: day }) {
    const { code } = found(await context.db.balancingGroup.findUnique({ where: { id: groupId } }));
    const members = (await loadMemberships(context.db, { groupId })).filter((each) => isValidOn(each, day));
    const next = members.find((each) => each.party === party);
    if (!next || next.leader) {
      const reason = next ? 'registers.refusal.leadsAlready' : 'registers.refusal.notMember';
      throw new Refusal('invalid', [{ code: reason, field: 'party', values: { party, day: { day } } }]);
    }
    const entries = members
      .filter((each) => each.leader || each === next)
      .flatMap((each) => changeFrom(each, day, { leader: each === next }));
    const plan = await planMemberships(context, entries);
    return { result: undefined, audit: await carryOut(plan, code, { leader: 'party' }) };
  },
});
