import { z } from 'zod';
import { PRICE_SOURCES } from '@/lib/engine/rules/catalogue';
import { addDays, daysBetween } from '@/lib/engine/time/days';
import { planSeries } from '../series/plan-series';
import { field, optional } from '../use-case/fields';
import { conflict, refuseIfAny, type Reason } from '../use-case/refusal';
import { command, MARKET_DATA } from '../use-case/use-case';
import { saveByHand } from './by-hand';

export const WITHDRAWABLE_KINDS = ['prices', 'ace', 'system', 'meter', 'positions', 'orders'] as const;
const MAX_DAYS = 366;

/**
 * Makes wrongly saved days missing again, so that their stand-in or their gap applies. An empty cell in a file never
 * does this: exchanges publish files whose later days are still empty.
 */
export const withdrawValues = command({
  action: 'withdrawValues',
  permission: 'data.write',
  input: z.object({
    kind: z.enum(WITHDRAWABLE_KINDS),
    subject: optional(field.code),
    first: field.day,
    last: field.day,
    reason: field.text(500),
  }),
  lock: MARKET_DATA,
  async run(context, { kind, first, last, reason, ...input }) {
    const ofSystem = kind === 'ace' || kind === 'system';
    const subject = ofSystem ? '' : (input.subject ?? '');
    const reasons: Reason[] = [];
    if (!ofSystem && !subject) reasons.push({ code: 'common.refusal.required', field: 'subject' });
    else if (kind === 'prices' && !PRICE_SOURCES.some((source) => source === subject)) {
      reasons.push({ code: 'common.refusal.invalid', field: 'subject' });
    }
    if (last < first) reasons.push({ code: 'common.refusal.endBeforeStart', field: 'last' });
    if (last >= addDays(first, MAX_DAYS))
      reasons.push({ code: 'uploads.refusal.tooManyDays', field: 'last', values: { limit: MAX_DAYS } });
    refuseIfAny(reasons);

    const plan = await planSeries(
      context,
      kind,
      [],
      daysBetween(first, last).map((day) => ({ subject, day })),
    );
    if (plan.removed === 0) throw conflict('uploads.refusal.nothingToWithdraw');
    const { id, version } = await saveByHand(context, plan, { kind, source: subject || null, reason, series: null });
    const audited = `${subject} ${first} – ${last}`.trim();
    return { result: { id }, audit: { subject: audited, details: { kind, reason, version, removed: plan.removed } } };
  },
});
