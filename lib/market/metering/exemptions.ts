import { z } from 'zod';
import { within } from '@/lib/engine/metering/validities';
import { ibr } from '@/lib/engine/rules/articles';
import { toDate, toOptionalDate } from '@/lib/platform/database/columns';
import { notify } from '../notices/notify';
import { auditOf, REGISTER_CHANGE } from '../registers/by-hand';
import { checkStretch, isOrdered, loadRegistrations, stretchValues } from '../registers/plans/check-dates';
import { codeBook } from '../registers/plans/check-entries';
import { validityFields } from '../registers/register-fields';
import { field } from '../use-case/fields';
import { containing, listInput, slicePage } from '../use-case/paging';
import { found, refuseIfAny, type Reason } from '../use-case/refusal';
import { command, query, type Context } from '../use-case/use-case';
import { loadExemptions, type ExemptionRow } from './load-exemptions';

type Terms = Pick<ExemptionRow, 'producer' | 'taker' | 'basis' | 'validFrom' | 'validTo'>;

const termsOf = ({ producer, taker, basis, validFrom, validTo }: Terms): Terms => ({
  ...{ producer, taker, basis, validFrom, validTo },
});

const editable = { basis: field.text(300), ...validityFields };

/** One taker on any day, and no chains: whoever takes the energy answers for it. */
function clashes(terms: Terms, others: ExemptionRow[]): Reason[] {
  return others
    .filter((other) => within(other, terms).length > 0)
    .flatMap((other): Reason[] => {
      const values = { producer: other.producer, taker: other.taker, ...stretchValues(other) };
      if (other.producer === terms.producer) return [{ code: 'metering.refusal.exempt', field: 'validFrom', values }];
      const chained = other.producer === terms.taker || other.taker === terms.producer;
      return chained ? [{ code: 'metering.refusal.chain', values }] : [];
    });
}

async function checkedRow({ db }: Context, terms: Terms, id?: string) {
  const reasons: Reason[] = [];
  const parties = codeBook(await loadRegistrations(db), reasons);
  const [producer, taker] = (['producer', 'taker'] as const).map((side) =>
    parties.find(terms[side], {}, side, 'registers.refusal.unknownParty'),
  );
  if (producer && producer.kind !== 'generator') {
    reasons.push({ code: 'metering.refusal.notProducer', field: 'producer', article: ibr('4(1)') });
  }
  if (terms.producer === terms.taker) reasons.push({ code: 'metering.refusal.ownTaker', field: 'taker' });
  reasons.push(...checkStretch(terms, {}, producer));
  if (isOrdered(terms)) {
    reasons.push(...checkStretch(terms, {}, taker), ...clashes(terms, await loadExemptions(db, { NOT: { id } })));
  }
  refuseIfAny(reasons);
  const dates = { validFrom: toDate(terms.validFrom), validTo: toOptionalDate(terms.validTo) };
  return { producerId: producer!.id, takerId: taker!.id, basis: terms.basis, ...dates };
}

const announce = (context: Context, row: Terms & { producerId: string; takerId: string }, removed = false) =>
  notify(
    context,
    { partyIds: [row.producerId, row.takerId] },
    {
      topic: 'groups',
      title: removed ? 'metering.notice.exemptionRemoved' : 'metering.notice.exemption',
      body: removed ? undefined : 'metering.exemptions.effect',
      values: { producer: row.producer, taker: row.taker, ...stretchValues(row) },
      href: '/portal/points',
    },
  );

/** IBR 4(1), under Law 7/2017. */
export const addExemption = command({
  ...REGISTER_CHANGE,
  action: 'addExemption',
  input: z.object({ producer: field.code, taker: field.code, ...editable }),
  async run(context, terms) {
    const data = await checkedRow(context, terms);
    const { id } = await context.db.exemption.create({ data });
    await announce(context, { ...data, ...terms });
    return { result: { id }, audit: auditOf(terms.producer, [{ before: null, after: terms }]) };
  },
});

export const editExemption = command({
  ...REGISTER_CHANGE,
  action: 'editExemption',
  input: z.object({ id: field.id, ...editable }),
  async run(context, { id, ...change }) {
    const before = found((await loadExemptions(context.db, { id }))[0]);
    const after = { ...before, ...change };
    await context.db.exemption.update({ where: { id }, data: await checkedRow(context, after, id) });
    if (after.validFrom !== before.validFrom || after.validTo !== before.validTo) await announce(context, after);
    return { result: undefined, audit: auditOf(before.producer, [{ before: termsOf(before), after: termsOf(after) }]) };
  },
});

/** For an entry made in error. An exemption that ends gets a last day instead. */
export const removeExemption = command({
  ...REGISTER_CHANGE,
  action: 'removeExemption',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const before = found((await loadExemptions(context.db, { id }))[0]);
    await context.db.exemption.delete({ where: { id } });
    await announce(context, before, true);
    return {
      result: undefined,
      audit: { subject: before.producer, details: { before: termsOf(before), after: null } },
    };
  },
});

export const listExemptions = query({
  permission: 'market.read',
  input: listInput('producer'),
  async run({ db, today }, { q, page }) {
    const party = { OR: [{ code: containing(q) }, { name: containing(q) }] };
    return { ...slicePage(await loadExemptions(db, { OR: [{ producer: party }, { taker: party }] }), page), today };
  },
});
