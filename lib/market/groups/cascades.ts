import { z } from 'zod';
import { below } from '@/lib/engine/groups/cascade';
import { toDate, toOptionalDate } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { FeePeriod } from '@/lib/platform/database/generated/enums';
import { notify } from '../notices/notify';
import { auditOf } from '../registers/by-hand';
import { endBeforeStart, isOrdered } from '../registers/plans/check-dates';
import { nameField, validityFields } from '../registers/register-fields';
import { field, optional } from '../use-case/fields';
import { found, refuseIfAny, type Reason } from '../use-case/refusal';
import { command, query, userOf } from '../use-case/use-case';
import { idsOf } from './announce';
import { loadCascades, type CascadeView } from './cascade-states';

export const MAX_PLANTS = 40;
export const FEE_CURRENCIES = ['ALL', 'EUR'] as const;
export const FEE_PERIODS = Object.values(FeePeriod);

const termsOf = ({ name, plants, fee, feeCurrency, feePeriod, validFrom, validTo }: CascadeView) => ({
  ...{ name, plants: plants.map(({ code }) => code), fee, feeCurrency, feePeriod, validFrom, validTo },
});

/** A blank place in the list is passed over, so that a fault names the place that the form shows. */
async function findPlants(db: Db, codes: (string | null)[], reasons: Reason[]): Promise<string[]> {
  const given = codes.filter((code) => code !== null);
  const points = await db.meteringPoint.findMany({ where: { code: { in: given }, direction: 'generation' } });
  if (given.length < 2) reasons.push({ code: 'groups.cascades.refusal.twoPlants' });
  return codes.flatMap((code, index) => {
    const point = points.find((each) => each.code === code);
    const fault = !point ? 'notPlant' : codes.indexOf(code) < index ? 'twice' : null;
    if (code && fault)
      reasons.push({ code: `groups.cascades.refusal.${fault}`, field: `plants.${index}`, values: { code } });
    return point?.id ?? [];
  });
}

/** IBR 5(4)–(5). Registers a cascade, or with an `id` changes one. Its plants come from upstream to downstream. */
export const saveCascade = command({
  action: 'saveCascade',
  permission: 'registers.write',
  lock: 'cascades',
  input: z.object({
    id: optional(field.id),
    name: nameField,
    plants: z.array(optional(field.code)).max(MAX_PLANTS),
    fee: optional(field.decimal(2, '0', '1000000000')),
    feeCurrency: z.enum(FEE_CURRENCIES),
    feePeriod: z.enum(FeePeriod),
    ...validityFields,
  }),
  async run(context, { id: given, plants, ...terms }) {
    const { db, today } = context;
    const before = given ? found((await loadCascades(context, today, { id: given }))[0]) : null;
    const reasons = isOrdered(terms) ? [] : [endBeforeStart({})];
    const pointIds = await findPlants(db, plants, reasons);
    if (await db.cascade.count({ where: { name: terms.name, NOT: { id: before?.id } } })) {
      reasons.push({ code: 'groups.cascades.refusal.nameTaken', field: 'name' });
    }
    refuseIfAny(reasons);

    const data = { ...terms, validFrom: toDate(terms.validFrom), validTo: toOptionalDate(terms.validTo) };
    const { id } = await (before ? db.cascade.update({ where: { id: before.id }, data }) : db.cascade.create({ data }));
    await db.cascadePlant.deleteMany({ where: { cascadeId: id } });
    await db.cascadePlant.createMany({
      data: pointIds.map((pointId, position) => ({ cascadeId: id, position, pointId })),
    });

    const after = (await loadCascades(context, today, { id }))[0]!;
    const audit = auditOf(terms.name, [{ before: before && termsOf(before), after: termsOf(after) }]);
    if (audit) {
      await notify(
        context,
        { partyIds: await idsOf(db, after.parties) },
        {
          topic: 'groups',
          title: 'groups.cascades.saved',
          body: after.needsAction ? 'groups.cascades.duty' : undefined,
          values: { cascade: after.name, upstream: after.parties[0] ?? '', parties: after.parties.join(', ') },
          href: '/portal/group#cascades',
        },
      );
    }
    return { result: { id }, audit };
  },
});

const WARNINGS_SHOWN = 10;

/** A party gets those that it has a plant on, and the warnings that it sent or was sent. */
export const listCascades = query({
  permission: 'records.read',
  input: z.object({}),
  async run(context) {
    const { db, now, today } = context;
    const party = userOf(context).party?.code;
    const all = await loadCascades(context, today);
    const ofParty = party ? { OR: [{ sender: party }, { recipients: { has: party } }] } : {};
    const items = [];
    for (const cascade of all.filter(({ over, parties }) => !party || (!over && parties.includes(party)))) {
      const rows = await db.cascadeWarning.findMany({
        where: { cascadeId: cascade.id, ...ofParty },
        orderBy: [{ endsAt: 'desc' }, { id: 'desc' }],
        take: WARNINGS_SHOWN,
      });
      const warnings = rows.map((row) => ({ ...row, changeMw: row.changeMw.toFixed(), current: row.endsAt > now }));
      items.push({ ...cascade, warnings, below: party ? below(cascade.owners, party) : [] });
    }
    return { items: items.sort((a, b) => Number(b.needsAction) - Number(a.needsAction)), today };
  },
});

export type CascadeItem = Awaited<ReturnType<typeof listCascades>>['items'][number];

export const plantOptions = query({
  permission: 'market.read',
  input: z.object({}),
  run: ({ db }) =>
    db.meteringPoint.findMany({
      where: { direction: 'generation' },
      select: { code: true, name: true },
      orderBy: { code: 'asc' },
    }),
});
