import { z } from 'zod';
import { isReading, type ClaimItem } from '@/lib/engine/corrections/claims';
import { currentVersion } from '../series/series-store';
import { inputsChanged } from '../settlement/inputs-changed';
import { loadStatement } from '../statements/get-statement';
import { field } from '../use-case/fields';
import { query } from '../use-case/use-case';
import { statedValues } from './check-claims';
import { loadDispute } from './dispute';
import { isCorrectedIn } from './mark-corrected';

const uploadKindOf = (item: ClaimItem, rules: string | undefined) => {
  if (item === 'price') return rules === 'interim' ? 'prices' : 'system';
  return isReading(item) ? 'meter' : item === 'up' || item === 'down' ? 'orders' : 'positions';
};

/** How far staff have come with an upheld dispute: the data, and then a run that has read it. */
export const getCorrectionSteps = query({
  permission: 'desk.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { db } = context;
    const dispute = await loadDispute(context, id);
    const statement = await loadStatement(context, dispute.statementId);
    const readings = dispute.claims.flatMap(({ item, ...claim }) => (isReading(item) ? [{ ...claim, item }] : []));
    const now = await statedValues(db, { ...statement, dataVersion: await currentVersion(db) }, readings);
    const draft = await db.run.findFirst({ where: { month: dispute.month, preliminary: false, status: 'calculated' } });
    const ready = draft && !(await inputsChanged(context, draft)) && (await isCorrectedIn(context, dispute, draft.id));
    const rules = statement.lines[0]?.prices.rules;
    return {
      readings: readings.map((claim, index) => ({ ...claim, stored: now[index] ?? claim.stated })),
      /** The kinds of file that can put the disputed values right. */
      uploads: [...new Set(dispute.claims.map(({ item }) => uploadKindOf(item, rules)))],
      /** An unpublished run that corrects it. */
      runId: ready ? draft.id : null,
    };
  },
});

export type CorrectionSteps = Awaited<ReturnType<typeof getCorrectionSteps>>;
