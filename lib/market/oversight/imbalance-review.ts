import type { MemberDigest } from '@/lib/engine/insight/digest';
import { leaningOf } from '@/lib/engine/insight/leaning';
import { largestFirst, percent, ratio, total } from '@/lib/engine/insight/ratios';
import { groupBy } from '@/lib/formats/group-by';
import { loadDigest } from '../insight/digests';
import { loadPartyFinder } from '../insight/party-names';
import { choicesOf, rangeInput, rangeOf, type MonthRange } from '../insight/range';
import { latestPublishedRuns } from '../prices/published-runs';
import { field, optional } from '../use-case/fields';
import { query, type Context } from '../use-case/use-case';
import { loadConduct } from './conduct';

/** Each party's own imbalance in each account and month, by the run that counts. The oldest month is first. */
async function loadLines({ db }: Context, { from, to }: MonthRange) {
  const runs = (await latestPublishedRuns(db)).filter(({ month }) => from <= month && month <= to).reverse();
  const lines = [];
  for (const { id: runId, month } of runs) {
    const statements = await db.statement.findMany({
      where: { runId },
      select: { id: true, account: true, party: { select: { code: true } } },
    });
    const ids = new Map(statements.map(({ id, account, party }) => [`${account} ${party.code}`, id]));
    for (const each of await loadDigest(db, runId)) {
      lines.push({ ...each, month, statementId: ids.get(`${each.account} ${each.party}`) ?? null });
    }
  }
  return lines;
}

function summarise(lines: readonly MemberDigest[]) {
  const sum = (name: 'longMwh' | 'shortMwh' | 'withSystemMwh' | 'netEur' | 'costEur') =>
    total(lines, (line) => line[name]);
  const [longMwh, shortMwh, costEur] = [sum('longMwh'), sum('shortMwh'), sum('costEur')];
  const volumeMwh = total([longMwh, shortMwh], (each) => each);
  return {
    ...{ longMwh, shortMwh, volumeMwh, costEur, netEur: sum('netEur') },
    costEurPerMwh: ratio(costEur, volumeMwh),
    longPercent: percent(longMwh, volumeMwh),
    withSystemPercent: percent(sum('withSystemMwh'), volumeMwh),
    unpriced: lines.reduce((count, { unpriced }) => count + unpriced, 0),
  };
}

export type ImbalanceSummary = ReturnType<typeof summarise>;

/** Who causes imbalance, before netting in groups, and how each party stands with OST. `party` narrows it to one. */
export const getImbalanceReview = query({
  permission: 'market.read',
  input: rangeInput.extend({ party: optional(field.code) }),
  async run(context, { party, ...input }) {
    const range = rangeOf(input, context.today);
    const partyOf = await loadPartyFinder(context.db);
    const all = await loadLines(context, range);
    const lines = all.filter((line) => line.party === (party ?? line.party));
    const byMonth = (some: typeof all) =>
      [...groupBy(some, ({ month }) => month)].map(([month, own]) => ({ month, ...summarise(own) }));
    const { volumeMwh } = summarise(all);
    return {
      ...range,
      choices: (await choicesOf(context)).filter((month) => month <= context.today),
      party: party ? partyOf(party) : null,
      totals: summarise(lines),
      months: byMonth(lines),
      parties: [...groupBy(lines, (line) => line.party)]
        .map(([code, own]) => {
          const summary = summarise(own);
          const leaning = leaningOf(byMonth(own), all.at(-1)!.month);
          return { party: partyOf(code), ...summary, sharePercent: percent(summary.volumeMwh, volumeMwh), leaning };
        })
        .sort(largestFirst((each) => each.volumeMwh)),
      lines: lines.map((line) => ({
        ...{ month: line.month, party: partyOf(line.party), account: line.account, statementId: line.statementId },
        ...summarise([line]),
      })),
      conduct: (await loadConduct(context, range, partyOf)).filter(
        (each) => each.party.code === (party ?? each.party.code),
      ),
    };
  },
});

export type ImbalanceReview = Awaited<ReturnType<typeof getImbalanceReview>>;
