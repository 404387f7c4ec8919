import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { isValidOn } from '@/lib/engine/time/days';
import { field } from '../use-case/fields';
import { found, Refusal, refuseIfAny } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { announceSwitches } from './announce-switches';
import { auditOf, carryOut, changeFrom, refuseIfTaken, REGISTER_CHANGE } from './by-hand';
import { checkReader, describeAssignment, loadAssignments, planPoints } from './plans/plan-points';
import { assignmentFields, pointFields, validityFields } from './register-fields';

async function findAssignment(context: Context, id: string) {
  const stored = found(await context.db.pointAssignment.findUnique({ where: { id } }));
  return found((await loadAssignments(context, [stored.pointId])).find((each) => each.id === stored.id));
}

/** A point starts with its first party. */
export const addPoint = command({
  ...REGISTER_CHANGE,
  action: 'addPoint',
  input: z.object({ code: field.code, ...pointFields, ...assignmentFields }),
  async run(context, { code, ...details }) {
    refuseIfTaken(await context.db.meteringPoint.findUnique({ where: { code } }));
    const audit = await carryOut(await planPoints(context, [{ point: code, ...details }]), code, { point: 'code' });
    return { result: { id: (await context.db.meteringPoint.findUniqueOrThrow({ where: { code } })).id }, audit };
  },
});

export const editPoint = command({
  ...REGISTER_CHANGE,
  action: 'editPoint',
  input: z.object({ id: field.id, ...pointFields }),
  async run({ db }, { id, name, direction, reader }) {
    const point = found(await db.meteringPoint.findUnique({ where: { id }, include: { reader: true } }));
    const party = reader === null ? null : await db.party.findUnique({ where: { code: reader } });
    if (party) refuseIfAny(checkReader(party));
    else if (reader)
      refuseIfAny([{ code: 'registers.refusal.unknownParty', field: 'reader', values: { code: reader } }]);
    const before = { name: point.name, direction: point.direction, reader: point.reader?.code ?? null };
    const after = { name: name ?? point.code, direction, reader };
    await db.meteringPoint.update({
      where: { id },
      data: { name: after.name, direction, readerId: party?.id ?? null },
    });
    return { result: undefined, audit: auditOf(point.code, [{ before, after }]) };
  },
});

export const addAssignment = command({
  ...REGISTER_CHANGE,
  action: 'addAssignment',
  input: z.object({ pointId: field.id, ...assignmentFields }),
  async run(context, { pointId, ...assignment }) {
    const { code, direction } = found(await context.db.meteringPoint.findUnique({ where: { id: pointId } }));
    const id = randomUUID();
    const plan = await planPoints(context, [{ ...assignment, id, point: code, direction }]);
    return { result: { id }, audit: await carryOut(plan, code) };
  },
});

export const editAssignment = command({
  ...REGISTER_CHANGE,
  action: 'editAssignment',
  input: z.object({ id: field.id, ...assignmentFields }),
  async run(context, { id, ...change }) {
    const assignment = await findAssignment(context, id);
    const plan = await planPoints(context, [{ ...assignment, ...change }]);
    return { result: undefined, audit: await carryOut(plan, assignment.point) };
  },
});

/** For an entry made in error. A point that closes gets a last day instead. */
export const removeAssignment = command({
  ...REGISTER_CHANGE,
  action: 'removeAssignment',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const assignment = await findAssignment(context, id);
    const all = await loadAssignments(context, [assignment.pointId]);
    await context.db.pointAssignment.delete({ where: { id } });
    await announceSwitches(
      context,
      all,
      all.filter((each) => each.id !== assignment.id),
    );
    const before = describeAssignment(assignment);
    return { result: undefined, audit: { subject: before.point, details: { before, after: null } } };
  },
});

/** A change of supplier. The profile and the power go with the point, and so does the last day unless one is given. */
export const movePoint = command({
  ...REGISTER_CHANGE,
  action: 'movePoint',
  input: z.object({ pointId: field.id, party: field.code, ...validityFields }),
  async run(context, { pointId, party, validFrom: day, validTo }) {
    const { code } = found(await context.db.meteringPoint.findUnique({ where: { id: pointId } }));
    const current = (await loadAssignments(context, [pointId])).find((each) => isValidOn(each, day));
    const values = { party, day: { day } };
    if (!current) throw new Refusal('invalid', [{ code: 'registers.refusal.unassigned', field: 'validFrom', values }]);
    if (current.party === party) {
      throw new Refusal('invalid', [{ code: 'registers.refusal.hasAlready', field: 'party', values }]);
    }
    const plan = await planPoints(context, changeFrom(current, day, { party, validTo: validTo ?? current.validTo }));
    return { result: undefined, audit: await carryOut(plan, code) };
  },
});
