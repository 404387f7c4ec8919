import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { negated, sumOf } from '@/lib/engine/billing/documents';
import {
  homeFigures,
  settleMonth,
  settlingAccount,
  type ExchangeInputs,
  type ExchangeSummary,
} from '@/lib/engine/interconnection/month';
import type { Values } from '@/lib/engine/interconnection/settle';
import type { Day, Month } from '@/lib/engine/time/days';
import { sha256 } from '@/lib/platform/access/secrets';
import { fromJson } from '@/lib/platform/database/columns';
import type { Connection, Db } from '@/lib/platform/database/database';
import type { Prisma } from '@/lib/platform/database/generated/client';
import type { Reason } from '../use-case/refusal';
import { loadBorders, type BorderMonth } from './borders';
import { loadExchangeInputs } from './load-inputs';
import { daysLacking } from './series-store';

const fingerprintOf = (inputs: ExchangeInputs): string => sha256(JSON.stringify(inputs));

function settle(inputs: ExchangeInputs) {
  const hash = createHash('sha256');
  const summary = settleMonth(inputs, ({ lines }) => {
    hash.update(
      [...lines]
        .map(([key, line]) => `${key} ${line.containment} ${line.ramping} ${line.unintended} ${line.cents};`)
        .join(''),
    );
  });
  return { summary, digest: hash.digest('hex') };
}

/** What keeps the month from being published. Another area's gap does so only where our price or our block needs it. */
function gapsOf(inputs: ExchangeInputs, summary: ExchangeSummary, borders: BorderMonth[]): Reason[] {
  type Kind = 'line' | 'schedule' | 'frequency' | 'k' | 'volumes' | 'price';
  const onDays = (kind: Kind, name: string, days: Day[]): Reason[] =>
    days.length > 0 ? [{ code: `interconnection.gap.${kind}`, values: { name, days: { days } } }] : [];
  const gap = (kind: Kind, name: string, values: Values) => onDays(kind, name, daysLacking(inputs.month, values));
  const home = inputs.areas.find(({ code }) => code === inputs.home)!;
  const partners =
    settlingAccount(inputs) === home.code
      ? []
      : inputs.areas.filter((area) => area !== home && area.block === home.block);
  const others =
    summary.unpriced.length > 0 && inputs.areas.some((area) => area.block !== home.block && area.metered.length > 0)
      ? inputs.areas.filter((area) => area !== home)
      : partners;
  return [
    ...(inputs.lines.some(({ virtual }) => !virtual) ? [] : [{ code: 'interconnection.gap.noLines' } as const]),
    ...inputs.lines.flatMap(({ code, values }) => gap('line', code, values)),
    ...gap('schedule', home.code, home.schedule),
    ...(inputs.inKind ? [] : [...gap('frequency', '', inputs.deviation), ...gap('k', home.code, home.k)]),
    ...others.flatMap(({ code, k, schedule, metered, virtual }) =>
      gap(
        'volumes',
        code,
        k.map((factor, at) =>
          (factor ?? metered[at] ?? null) !== null &&
          [factor, schedule[at], metered[at], virtual[at]].some((value) => (value ?? null) === null)
            ? null
            : 0,
        ),
      ),
    ),
    ...onDays('price', '', summary.unpriced),
    ...borders
      .filter(({ agreed }) => !agreed)
      .map(({ name }): Reason => ({ code: 'interconnection.gap.agreement', values: { name } })),
  ];
}

export async function settleNow(connection: Connection, month: Month, known?: BorderMonth[]) {
  const borders = known ?? (await loadBorders(connection, month));
  const inputs = await loadExchangeInputs(connection, month, borders);
  if (!inputs) return null;
  const settled = settle(inputs);
  return { inputs, fingerprint: fingerprintOf(inputs), ...settled, gaps: gapsOf(inputs, settled.summary, borders) };
}

/** Oldest first, without their inputs. `change` is what each moved the home area's amount by. */
export async function publishedRuns(db: Db, where: Prisma.ExchangeRunWhereInput) {
  const rows = await db.exchangeRun.findMany({
    where,
    omit: { inputs: true },
    orderBy: [{ month: 'asc' }, { revision: 'asc' }],
  });
  const runs = rows.map((row) => ({ ...row, summary: fromJson<ExchangeSummary>(row.summary) }));
  return runs.map((run, at) => ({
    ...run,
    change: changeOf(run.summary, run.revision > 1 ? runs[at - 1]?.summary : undefined),
  }));
}

export const changeOf = (summary: ExchangeSummary, before: ExchangeSummary | undefined) =>
  sumOf([homeFigures(summary)!.amount, negated(before ? homeFigures(before)!.amount : '0')]);

export const referenceOf = (month: Month, revision: number): string => `FSKAR-${month}-${revision}`;

export const storedInputs = async (db: Db, id: string): Promise<ExchangeInputs> =>
  fromJson<ExchangeInputs>(
    (await db.exchangeRun.findUniqueOrThrow({ where: { id }, select: { inputs: true } })).inputs,
  );

/** Settles every published month again from its own inputs, and compares its lines, its totals and its posting. */
export async function verifyExchangeRuns({ db }: Connection): Promise<string[]> {
  const findings: string[] = [];
  for (const { id, month, revision, ...run } of await publishedRuns(db, {})) {
    const inputs = await storedInputs(db, id);
    const { summary, digest } = settle(inputs);
    const posted = await db.ledgerEntry.findMany({
      where: { account: 'exchanges', transaction: { reference: referenceOf(month, revision) } },
    });
    const checks = {
      'the inputs themselves': fingerprintOf(inputs) === run.fingerprint,
      'its quarter-hours': digest === run.digest,
      'its totals': isDeepStrictEqual(summary, run.summary),
      'its posting': sumOf(posted.map(({ amount }) => amount.toFixed(2))) === run.change,
    };
    for (const [part, holds] of Object.entries(checks))
      if (!holds) findings.push(`Exchange run ${revision} of ${month} no longer follows from its inputs: ${part}.`);
  }
  return findings;
}
