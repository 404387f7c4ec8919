import { z } from 'zod';
import { may } from '@/lib/platform/access/roles';
import { toDay } from '@/lib/platform/database/columns';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query, userOf, type Context } from '../use-case/use-case';
import { loadAdvances, moneyOf, paymentNumber, type Advance } from './advances';
import { holderOf, NAMED, ownOnly } from './holders';

export const PAYMENT_STATES = ['unmatched', 'applied', 'advance', 'reversed'] as const;
export type PaymentState = (typeof PAYMENT_STATES)[number];

export const UNMATCHED = { reversal: null, matches: { none: { release: null } } } satisfies Prisma.PaymentWhereInput;

const isStaff = (context: Context): boolean => may(userOf(context).role, 'desk.read');

/** A statement can hold lines that are no business of the market, so only staff see what has no holder. */
const visible = (context: Context): Prisma.PaymentWhereInput =>
  isStaff(context) ? {} : { matches: { some: { release: null, ...ownOnly(context) } } };

const WITH_USE = {
  reversal: true,
  bankLines: { include: { statement: { include: { file: true } } }, orderBy: { id: 'asc' } },
  matches: {
    include: {
      ...{ party: NAMED, operator: NAMED, release: true },
      shares: {
        include: {
          invoice: { select: { id: true, number: true } },
          returned: { include: { payment: true, release: true } },
        },
      },
      returns: { where: { match: { release: null } }, include: { match: { include: { payment: true } } } },
    },
    orderBy: { id: 'asc' },
  },
} satisfies Prisma.PaymentInclude;

function itemOf(row: Prisma.PaymentGetPayload<{ include: typeof WITH_USE }>, advances: readonly Advance[]) {
  const match = row.matches.find(({ release }) => !release);
  const advance = advances.find(({ matchId }) => matchId === match?.id)?.open ?? null;
  const state: PaymentState = row.reversal ? 'reversed' : !match ? 'unmatched' : advance ? 'advance' : 'applied';
  const uses = [
    ...(match?.shares ?? [])
      .filter(({ returned }) => !returned?.release)
      .map((share) => ({ ...share, other: share.returned })),
    ...(match?.returns ?? []).map((share) => ({ ...share, invoice: null, other: share.match })),
  ].map(({ invoice, other, amount, day }) => ({
    kind: invoice ? ('document' as const) : ('refund' as const),
    ...(invoice ?? { id: other!.payment.id, number: paymentNumber(other!.payment.sequence) }),
    ...{ amount: amount.toFixed(2), day: toDay(day) },
  }));
  return {
    ...{ ...moneyOf(row), reference: row.reference, state, advance, uses },
    holder: match ? holderOf(match) : null,
    /** As the bank names the other side. */
    name: row.bankLines[0]?.name ?? '',
    doubt: row.matches.length === 0 ? row.doubt : null,
  };
}

export type PaymentItem = ReturnType<typeof itemOf>;

/** A participant and a neighbour their own; staff and the regulator anyone's. */
export const listPayments = query({
  permission: 'documents.read',
  input: listInput('day', 'amount').extend({ state: z.enum(PAYMENT_STATES).optional().catch(undefined) }),
  async run(context, { q, sort, dir = 'desc', page, state }) {
    const { db } = context;
    const advances = await loadAdvances(context);
    const inAdvance = advances.map(({ matchId }) => matchId);
    const states = {
      unmatched: UNMATCHED,
      applied: { matches: { some: { release: null, id: { notIn: inAdvance } } } },
      advance: { matches: { some: { id: { in: inAdvance } } } },
      reversed: { reversal: { isNot: null } },
    };
    const named = { OR: [{ name: containing(q) }, { code: containing(q) }] };
    const held = [{ party: named }, { operator: named }, { shares: { some: { invoice: { number: containing(q) } } } }];
    const sought = [
      { reference: containing(q) },
      { sequence: Number(/^PG-?(\d{1,9})$/i.exec(q)?.[1] ?? 0) },
      { bankLines: { some: { name: containing(q) } } },
      { matches: { some: { release: null, OR: held } } },
    ];
    const where = { AND: [visible(context), state ? states[state] : {}, q ? { OR: sought } : {}] };
    const rows = await db.payment.findMany({
      ...{ where, include: WITH_USE, ...pageWindow(page) },
      orderBy: [sort === 'day' ? { paidOn: dir } : { amount: dir }, { sequence: dir }],
    });
    const items = rows.map((row) => itemOf(row, advances));
    return pageOf(items, page, await db.payment.count({ where }));
  },
});

export const getPayment = query({
  permission: 'documents.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const row = found(await context.db.payment.findFirst({ where: { id, ...visible(context) }, include: WITH_USE }));
    const event = (
      kind: 'recorded' | 'matched' | 'released' | 'reversed',
      { createdAt, createdByName, reason }: { createdAt: Date; createdByName: string | null; reason?: string },
      holder = '',
    ) => ({ kind, createdAt, createdByName, reason: reason ?? null, holder });
    const history = [
      event('recorded', row),
      ...row.matches.flatMap((match) => [
        event('matched', match, holderOf(match).name),
        ...(match.release ? [event('released', match.release, holderOf(match).name)] : []),
      ]),
      ...(row.reversal ? [event('reversed', row.reversal)] : []),
    ];
    const bankLines = row.bankLines.map(({ statement, row: line, iban, bankId }) => ({
      ...{ statementId: statement.id, fileName: statement.file.name },
      ...{ row: line, iban, bankId },
    }));
    // Its past can name another party.
    const forStaff = isStaff(context) ? { history, bankLines } : { history: [], bankLines: [] };
    return { ...itemOf(row, await loadAdvances(context)), ...forStaff };
  },
});
