import { isGap, summariseFindings, type Finding, type FindingSummary } from '@/lib/engine/month/findings';
import type { MonthRegister } from '@/lib/engine/month/register';
import { Refusal, type Reason } from '../use-case/refusal';

const MAX_NAMED_GAPS = 100;

export const reasonOfFinding = ({ kind, party, subject, periods, days }: FindingSummary): Reason => ({
  code: `settlement.finding.${kind}`,
  values: { party: party ?? '', subject: subject ?? '', periods, days: { days } },
});

/** A run goes ahead only with no gap at all. */
export function refuseGaps(register: MonthRegister, findings: readonly Finding[]): void {
  const gaps = summariseFindings(findings.filter(isGap));
  const reasons = gaps.slice(0, MAX_NAMED_GAPS).map(reasonOfFinding);
  if (gaps.length > MAX_NAMED_GAPS) {
    reasons.push({ code: 'settlement.refusal.moreGaps', values: { count: String(gaps.length - MAX_NAMED_GAPS) } });
  }
  if (register.parties.length === 0) reasons.unshift({ code: 'settlement.refusal.noParties' });
  if (reasons.length > 0) throw new Refusal('conflict', reasons);
}
