import { z } from 'zod';
import { automaticLines } from '@/lib/engine/balancing/lines';
import {
  differenceOf,
  statementKey,
  sumTotals,
  type ReserveStatement,
  type ReserveTotals,
} from '@/lib/engine/balancing/statements';
import { PRODUCTS } from '@/lib/engine/reserves/contract';
import { addMonths, lastDayOf, monthOf, type Month } from '@/lib/engine/time/days';
import { needsSecondApproval } from '../settlement/second-approval';
import { field, optional } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { query, type Context } from '../use-case/use-case';
import { publishedRuns, settleNow, storedInputs, storedStatements } from './runs';
import { isStaff, sees } from './visibility';

/** A published revision, or `now` for the month as things stand. Without either, the latest that was published. */
const revisionField = z.union([z.literal('now'), z.coerce.number().int().min(1).max(1000)]).optional();
type Revision = z.output<typeof revisionField>;

export const statementInput = z.object({ month: field.month, key: z.string().max(80), revision: revisionField });

/** Once a month is published, what has changed since is staff's work in progress. */
async function openMonth(context: Context, month: Month, revision: Revision) {
  const { db, actor } = context;
  const runs = await publishedRuns(db, month);
  const provisional = revision === undefined ? runs.length === 0 : revision === 'now';
  if (provisional && runs.length > 0) found(isStaff(actor) || null);
  const run = provisional ? null : found(runs.find((each) => each.revision === (revision ?? runs.length)));
  const live = run ? null : await settleNow(context, month);
  const earlier = runs.find((each) => each.revision === (run ? run.revision - 1 : runs.length));
  const visible = (all: ReserveStatement[]) => all.filter((statement) => sees(actor, statement));
  const statements = visible(live?.statements ?? (await storedStatements(db, run!)));
  const before = visible(await storedStatements(db, earlier));
  // A statement that a correction takes away stays in view, with nothing in it.
  const nothing = { totals: sumTotals([]), products: [], capacity: [], automatic: [], manual: [], gaps: [] };
  const gone = before.filter(({ key }) => !statements.some((each) => each.key === key));
  return {
    runs,
    live,
    inputs: async () => live?.inputs ?? storedInputs(db, run!),
    edition: {
      month,
      revisions: runs.length,
      run: run && { revision: run.revision, publishedAt: run.publishedAt, reason: run.reason },
      comparedWith: earlier?.revision ?? null,
    },
    statements: [...statements, ...gone.map((each) => ({ ...each, ...nothing }))].map((statement) => ({
      ...statement,
      difference: earlier
        ? differenceOf(statement.totals, before.find(({ key }) => key === statement.key)?.totals)
        : null,
    })),
  };
}

async function defaultMonth({ db, today }: Context): Promise<Month> {
  const last = addMonths(monthOf(today), -1);
  const begun = await db.reserveContract.count({ where: { validFrom: { lte: new Date(lastDayOf(last)) } } });
  return begun > 0 ? last : monthOf(today);
}

async function deskOf(context: Context, month: Month, { runs, live }: Awaited<ReturnType<typeof openMonth>>) {
  const { db, today, actor } = context;
  const { fingerprint, statements } = live ?? (await settleNow(context, month));
  const proposal = await db.reserveProposal.findFirst({ where: { month, fingerprint } });
  const mine = actor.kind === 'user' && proposal?.preparedById === actor.id;
  return {
    fingerprint,
    over: today > lastDayOf(month),
    /** Whether there is anything to publish. */
    due: runs[0] ? runs[0].fingerprint !== fingerprint : statements.length > 0,
    proposal: proposal && {
      ...{ preparedAt: proposal.preparedAt, preparedByName: proposal.preparedByName, reason: proposal.reason },
      awaitsAnother: mine && (await needsSecondApproval(context)),
    },
  };
}

/** A month's reserve statements: a provider's and a neighbour's own, and everybody's for staff and the regulator. */
export const listReserveStatements = query({
  permission: 'reserves.read',
  input: z.object({ month: optional(field.month), revision: revisionField }),
  async run(context, input) {
    const { actor, today } = context;
    const month = input.month ?? (await defaultMonth(context));
    const opened = await openMonth(context, month, input.revision);
    const statements = opened.statements
      .map(({ key, requester, provider, totals, products, gaps, difference }) => ({
        ...{ key, requester, provider, totals, products, gaps, difference },
      }))
      .sort((a, b) => (`${a.requester.code} ${a.provider.name}` < `${b.requester.code} ${b.provider.name}` ? -1 : 1));
    return {
      ...opened.edition,
      thisMonth: monthOf(today),
      readerId: actor.kind === 'user' ? ((actor.party ?? actor.operator)?.id ?? null) : null,
      statements,
      desk: isStaff(actor) ? await deskOf(context, month, opened) : null,
    };
  },
});

export type ReserveMonth = Awaited<ReturnType<typeof listReserveStatements>>;

export async function loadReserveStatement(
  context: Context,
  { month, key, revision }: z.output<typeof statementInput>,
) {
  const { edition, statements, inputs } = await openMonth(context, month, revision);
  return { statement: { ...edition, ...found(statements.find((each) => each.key === key)) }, inputs };
}

/** One statement, down to each order's settlement periods and each day of aFRR. */
export const getReserveStatement = query({
  permission: 'reserves.read',
  input: statementInput,
  run: async (context, input) => (await loadReserveStatement(context, input)).statement,
});

export type OpenStatement = Awaited<ReturnType<typeof getReserveStatement>>;

/** One day of aFRR in a statement, by the quarter-hour, from the inputs that the statement read. */
export const getAutomaticDay = query({
  permission: 'reserves.read',
  input: statementInput.extend({ contractId: field.id, day: field.day }),
  async run(context, { contractId, day, ...input }) {
    const { statement, inputs: load } = await loadReserveStatement(context, input);
    const totals = found(statement.automatic.find((each) => each.contractId === contractId && each.day === day));
    const inputs = await load();
    const contract = found(inputs.contracts.find((each) => each.id === contractId && statementKey(each) === input.key));
    const { basis, versions } = found(inputs.records.find((each) => each.contractId === contractId));
    return { statement, contract, totals, basis, versions, lines: automaticLines(inputs, contract, day) };
  },
});

/** Volumes and costs of a year's published months, by requester and product. */
export const getReserveYear = query({
  permission: 'market.read',
  input: z.object({ year: z.coerce.number().int().min(2000).max(2099) }),
  async run({ db }, { year }) {
    const runs = await db.reserveRun.findMany({
      where: { month: { startsWith: `${year}-` } },
      select: { id: true, month: true },
      distinct: ['month'],
      orderBy: [{ month: 'asc' }, { revision: 'desc' }],
    });
    const rows: ({
      month: Month;
      requester: string;
      home: boolean;
      product: (typeof PRODUCTS)[number];
    } & ReserveTotals)[] = [];
    for (const run of runs) {
      const statements = await storedStatements(db, run);
      for (const [id, { name, kind }] of new Map(statements.map(({ requester }) => [requester.id, requester]))) {
        const own = statements.filter(({ requester }) => requester.id === id).flatMap(({ products }) => products);
        for (const product of PRODUCTS) {
          const parts = own.filter((each) => each.product === product);
          if (parts.length > 0)
            rows.push({ month: run.month, requester: name, home: kind === 'home', product, ...sumTotals(parts) });
        }
      }
    }
    return { year, rows };
  },
});
