import { z } from 'zod';
import { CURRENCIES, type Currency } from '@/lib/engine/billing/accounts';
import { sumOf } from '@/lib/engine/billing/documents';
import { daysLate } from '@/lib/engine/payments/interest';
import { may } from '@/lib/platform/access/roles';
import { loadOpenDocuments } from '../billing/open-documents';
import { needsSecondApproval } from '../settlement/second-approval';
import { field } from '../use-case/fields';
import { listInput, slicePage } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query, userOf, type Context } from '../use-case/use-case';
import { loadAdvances } from './advances';
import { idOf, loadHolders, ownOnly } from './holders';
import { isOverdue, loadLateDocuments, type LateDocument } from './late-documents';
import { UNMATCHED } from './read-payments';

const totalsOf = (items: readonly { currency: Currency; open: string }[]) =>
  CURRENCIES.map((currency) => ({
    currency,
    amount: sumOf(items.flatMap((item) => (item.currency === currency ? item.open : []))),
  })).filter(({ amount }) => amount !== '0.00');

export type Totals = ReturnType<typeof totalsOf>;

const mentions = (
  q: string,
  { number, name, code, ownNumber }: Pick<LateDocument, 'number' | 'name' | 'code' | 'ownNumber'>,
) => [number, name, code, ownNumber].some((text) => text?.toLowerCase().includes(q.toLowerCase()));

/** What is still to pay, the earliest due first. Directions are as OST sees them. The totals ignore the filters. */
export const listDues = query({
  permission: 'documents.read',
  input: listInput('due').extend({
    show: z.enum(['overdue', 'receivable', 'payable']).optional().catch(undefined),
  }),
  async run(context, { q, page, show }) {
    const { today } = context;
    const own = ownOnly(context);
    const all = (await loadOpenDocuments(context, own ?? {}))
      .map((document) => ({ ...document, daysLate: isOverdue(document, today) ? daysLate(document.dueOn!, today) : 0 }))
      .sort((a, b) => (a.dueOn ?? '9').localeCompare(b.dueOn ?? '9'));
    const side = (direction: string) => {
      const documents = all.filter((document) => document.direction === direction);
      const overdue = documents.filter((document) => document.daysLate > 0);
      const coming = documents.filter((document) => document.daysLate === 0);
      return {
        open: totalsOf(documents),
        overdue: totalsOf(overdue),
        coming: totalsOf(coming),
        nextDueOn: coming[0]?.dueOn ?? null,
      };
    };
    const advances = await loadAdvances(context, own && Object.values(own)[0]!);
    const overpaid = (incoming: boolean) =>
      totalsOf(advances.flatMap(({ money, open }) => (money.incoming === incoming ? { ...money, open } : [])));
    const shown = all.filter(
      (each) => mentions(q, each) && (!show || (show === 'overdue' ? each.daysLate > 0 : each.direction === show)),
    );
    return {
      ...slicePage(shown, page),
      ...{ today, receivable: side('receivable'), payable: side('payable') },
      ...{ overpaidToOperator: overpaid(true), overpaidByOperator: overpaid(false) },
    };
  },
});

/** A proposal is staff's work in progress. */
const asSeenBy = (context: Context, late: LateDocument): LateDocument =>
  may(userOf(context).role, 'desk.read')
    ? late
    : { ...late, proposal: null, entries: late.entries.filter(({ outcome }) => outcome !== 'proposed') };

const needsDecision = ({ outstanding }: LateDocument): boolean => outstanding !== '0.00';

/** Those with interest still to charge come first, and then the latest. */
export const listInterest = query({
  permission: 'documents.read',
  input: listInput('due'),
  async run(context, { q, page }) {
    const loaded = await loadLateDocuments(context, context.today, ownOnly(context) ?? {});
    const all = loaded.map((late) => asSeenBy(context, late));
    const ordered = all.toReversed().sort((a, b) => Number(needsDecision(b)) - Number(needsDecision(a)));
    const ready = all.filter((late) => needsDecision(late) && late.open === '0.00');
    return {
      ...slicePage(
        ordered.filter((late) => mentions(q, late)),
        page,
      ),
      counts: {
        toCharge: ready.filter(({ direction, proposal }) => direction === 'receivable' && !proposal).length,
        toClaim: ready.filter(({ direction }) => direction === 'payable').length,
        toApprove: all.filter(({ proposal }) => proposal).length,
      },
      missingRateOn: all.flatMap(({ missingRateOn }) => missingRateOn ?? []).sort()[0] ?? null,
    };
  },
});

/** `id` is that of the late document. */
export const getInterest = query({
  permission: 'documents.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const [late] = await loadLateDocuments(context, context.today, { id, ...ownOnly(context) });
    return { ...asSeenBy(context, found(late)), today: context.today, needsSecond: await needsSecondApproval(context) };
  },
});

export const countUnmatchedPayments = query({
  permission: 'desk.read',
  input: z.object({}),
  run: ({ db }) => db.payment.count({ where: UNMATCHED }),
});

/** What a payment can be given to. */
export const listPaymentTargets = query({
  permission: 'desk.read',
  input: z.object({}),
  run: async (context) => ({
    today: context.today,
    holders: [...(await loadHolders(context.db)).values()].map((each) => ({
      id: idOf(each),
      code: each.code,
      name: each.name,
    })),
    documents: await loadOpenDocuments(context),
  }),
});
