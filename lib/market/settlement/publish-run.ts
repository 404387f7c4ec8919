import { z } from 'zod';
import { fromJson, toJson } from '@/lib/platform/database/columns';
import { markCorrected } from '../disputes/mark-corrected';
import { announceStatements } from '../notices/announce-statements';
import { field } from '../use-case/fields';
import { conflict, found } from '../use-case/refusal';
import { command, MARKET_DATA } from '../use-case/use-case';
import { inputsChanged } from './inputs-changed';
import type { RunReview } from './run-review';
import { termsAtPublication, type RunTerms } from './run-terms';
import { demandSecondPerson } from './second-approval';

/** IBR 11(5), 13(2): the statements go to the parties and the prices to the public. From here on the run never changes. */
export const publishRun = command({
  action: 'publishRun',
  permission: 'settlement.write',
  input: z.object({ id: field.id }),
  lock: MARKET_DATA,
  async run(context, { id }) {
    const { db, now, actorName } = context;
    const run = found(await db.run.findFirst({ where: { id, preliminary: false } }));
    if (run.status === 'published') throw conflict('settlement.refusal.published');
    if (run.status !== 'calculated') throw conflict('settlement.refusal.notCalculated');
    if (await inputsChanged(context, run)) throw conflict('settlement.refusal.stale');
    await demandSecondPerson(context, run.createdById, 'settlement.write');

    const { month, dataVersion } = run;
    const revision = (await db.run.count({ where: { month, status: 'published' } })) + 1;
    const terms = await termsAtPublication(db, month, fromJson<RunTerms>(run.terms), context.today);
    await db.run.updateMany({
      where: { id },
      data: { status: 'published', terms: toJson(terms), revision, publishedAt: now, publishedByName: actorName },
    });
    await db.run.deleteMany({ where: { month, preliminary: true } });
    await markCorrected(context, month);
    await announceStatements(context, { id, month, revision, disputesUntil: terms.calendar.disputesUntil });
    const { totals } = fromJson<RunReview>(run.review);
    return { result: { revision }, audit: { subject: month, details: { id, revision, dataVersion, ...totals } } };
  },
});
