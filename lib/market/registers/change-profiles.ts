import { z } from 'zod';
import { because, field } from '../use-case/fields';
import { conflict, found } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { auditOf, carryOut, refuseIfTaken, REGISTER_CHANGE } from './by-hand';
import { addVersions, loadShapes, planProfiles, rankOf } from './plans/plan-profiles';
import { factorField, HOURS, nameField, shapeFields } from './register-fields';

/** A row or a column pasted from a spreadsheet. A comma is a decimal mark, so it never separates. */
const factorsField = z
  .string()
  .trim()
  .min(1, { abort: true })
  .max(2_000, { abort: true })
  .transform((text) => text.split(/[\s;]+/).filter(Boolean))
  .superRefine((texts, check) => {
    const object = (...reason: Parameters<typeof because>) =>
      check.addIssue({ code: 'custom', params: because(...reason).params });
    if (texts.length !== HOURS.length) return object('registers.refusal.factorCount', { count: texts.length });
    for (const [index, value] of texts.entries()) {
      if (!factorField.safeParse(value).success) object('registers.refusal.factor', { place: index + 1, value });
    }
  })
  .pipe(z.array(factorField));

const shapeInput = z.object({ ...shapeFields, factors: factorsField });

const planShape = (
  context: Context,
  profile: { code: string; name: string },
  { month, dayType, factors }: z.output<typeof shapeInput>,
) =>
  planProfiles(
    context,
    factors.map((factor, hour) => ({ profile: profile.code, profileName: profile.name, month, dayType, hour, factor })),
  );

/** A profile starts with one shape. */
export const addProfile = command({
  ...REGISTER_CHANGE,
  action: 'addProfile',
  input: shapeInput.extend({ code: field.code, name: nameField }),
  async run(context, { code, name, ...shape }) {
    refuseIfTaken(await context.db.profile.findUnique({ where: { code } }));
    const audit = await carryOut(await planShape(context, { code, name }, shape), code, { profile: 'code' });
    return { result: { id: (await context.db.profile.findUniqueOrThrow({ where: { code } })).id }, audit };
  },
});

export const renameProfile = command({
  ...REGISTER_CHANGE,
  action: 'renameProfile',
  input: z.object({ id: field.id, name: nameField }),
  async run({ db }, { id, name }) {
    const profile = found(await db.profile.findUnique({ where: { id } }));
    await db.profile.update({ where: { id }, data: { name } });
    return { result: undefined, audit: auditOf(profile.code, [{ before: { name: profile.name }, after: { name } }]) };
  },
});

export const saveShape = command({
  ...REGISTER_CHANGE,
  action: 'saveShape',
  input: shapeInput.extend({ id: field.id }),
  async run(context, { id, ...shape }) {
    const profile = found(await context.db.profile.findUnique({ where: { id } }));
    return { result: undefined, audit: await carryOut(await planShape(context, profile, shape), profile.code) };
  },
});

export const removeShape = command({
  ...REGISTER_CHANGE,
  action: 'removeShape',
  input: z.object({ id: field.id, ...shapeFields }),
  async run(context, { id, ...days }) {
    const profile = found(await context.db.profile.findUnique({ where: { id } }));
    const shapes = (await loadShapes(context.db)).get(profile.id) ?? [];
    const before = found(shapes.find((shape) => rankOf(shape) === rankOf(days)));
    if (shapes.length === 1) throw conflict('registers.refusal.lastShape');
    await addVersions(context, [[profile.id, shapes.filter((shape) => shape !== before)]]);
    return { result: undefined, audit: { subject: profile.code, details: { before, after: null } } };
  },
});
