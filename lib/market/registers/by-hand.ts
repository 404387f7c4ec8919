import { randomUUID } from 'node:crypto';
import { addDays, type Day } from '@/lib/engine/time/days';
import type { AuditRecord } from '../use-case/audit-trail';
import { refuseIfAny, type Reason } from '../use-case/refusal';
import { MARKET_DATA } from '../use-case/use-case';
import type { Stretch } from './plans/check-dates';
import { differs, type Change, type Plan } from './plans/plan';

/** The guard of every change to a register. */
export const REGISTER_CHANGE = { permission: 'registers.write', lock: MARKET_DATA } as const;

export function auditOf(subject: string, changes: Change[]): AuditRecord | null {
  const [first, ...others] = changes.filter(differs);
  if (!first) return null;
  return { subject, details: others.length > 0 ? { changes: [first, ...others] } : first };
}

/** Applies a plan, or refuses it. `formFields` renames the fields that the form calls otherwise. */
export async function carryOut(plan: Plan, subject: string, formFields: Record<string, string> = {}) {
  refuseIfAny(plan.reasons.map((reason) => ({ ...reason, field: formFields[reason.field ?? ''] ?? reason.field })));
  await plan.apply(null);
  return auditOf(subject, plan.changes);
}

/** A table updates what has its code. A form that adds must not. */
export function refuseIfTaken(existing: { code: string } | null): void {
  const taken = (code: string): Reason => ({ code: 'registers.refusal.codeTaken', field: 'code', values: { code } });
  refuseIfAny(existing ? [taken(existing.code)] : []);
}

/** The rows that stand for `row` once `change` holds from one of its days on. */
export function changeFrom<Row extends Stretch & { id: string }>(row: Row, day: Day, change: Partial<Row>): Row[] {
  if (row.validFrom === day) return [{ ...row, ...change }];
  return [
    { ...row, validTo: addDays(day, -1) },
    { ...row, id: randomUUID(), validFrom: day, ...change },
  ];
}
