import type { Day } from '@/lib/engine/time/days';
import type { Reason } from '../use-case/refusal';
import type { MonthFacts } from './month-facts';

export type StepName = keyof typeof STATES;

/** `todo` waits for staff; `waiting` for an earlier step, a day or the parties. */
export type StepState = 'done' | 'todo' | 'waiting';

export interface CycleStep {
  name: StepName;
  due: Day;
  state: StepState;
  overdue: boolean;
  note: Reason;
  href: string;
}

type Standing = [state: StepState, note: Reason['code'], values?: Reason['values']];

/** IBR 13(2)–(5), in order. Each step is read from the records, and nobody ticks it off. */
const STATES = {
  data({ over, published, gaps }: MonthFacts): Standing {
    if (gaps && !published) return ['todo', 'cycle.note.gaps', { count: gaps }];
    return over ? ['done', 'cycle.note.complete'] : ['waiting', 'cycle.note.running'];
  },
  run({ over, published, draft, gaps }: MonthFacts): Standing {
    if (draft?.stale) return ['todo', 'settlement.refusal.stale'];
    const run = draft ?? published;
    if (run) return ['done', 'common.byAt', { name: run.calculatedBy, time: { instant: run.calculatedAt } }];
    return over && !gaps ? ['todo', 'cycle.note.ready'] : ['waiting', 'cycle.note.afterData'];
  },
  publish({ published, draft }: MonthFacts): Standing {
    if (draft && !draft.stale) return ['todo', published ? 'cycle.note.correctionToPublish' : 'cycle.note.toPublish'];
    if (!published) return ['waiting', 'cycle.note.afterRun'];
    const { revision, by: name, at } = published;
    return ['done', 'cycle.note.published', { revision, name, time: { instant: at } }];
  },
  review({ published, today, calendar, disputes }: MonthFacts): Standing {
    if (!published) return ['waiting', 'cycle.note.afterPublication'];
    const open = today <= calendar.disputesUntil;
    return [open ? 'waiting' : 'done', `cycle.note.${open ? 'reviewOpen' : 'reviewOver'}`, { count: disputes.all }];
  },
  decisions({ published, today, calendar, disputes: { open, toCorrect, all } }: MonthFacts): Standing {
    if (open > 0) return ['todo', 'cycle.note.open', { count: open }];
    if (toCorrect > 0) return ['todo', 'cycle.note.toCorrect', { count: toCorrect }];
    if (!published || today <= calendar.disputesUntil) return ['waiting', 'cycle.note.afterReview'];
    return ['done', all > 0 ? 'cycle.note.decided' : 'cycle.note.undisputed'];
  },
  rate({ published, today, calendar, rate, billing }: MonthFacts): Standing {
    if (published && billing.toIssue === 0) return ['done', 'cycle.note.rateUsed'];
    const day = { day: rate.day };
    if (rate.eurAll) return ['done', 'cycle.note.rate', { rate: { number: rate.eurAll }, day }];
    return [today >= calendar.invoice ? 'todo' : 'waiting', 'cycle.note.noRate', { day }];
  },
  invoices({ published, today, calendar, billing }: MonthFacts): Standing {
    if (!published) return ['waiting', 'cycle.note.afterPublication'];
    if (billing.proposed) return ['todo', 'cycle.note.proposed'];
    if (billing.toIssue === 0) return ['done', 'cycle.note.issued', { count: billing.issued }];
    return [today >= calendar.invoice ? 'todo' : 'waiting', 'cycle.note.toIssue', { count: billing.toIssue }];
  },
  partyInvoices({ published, billing: { issued, toIssue, awaited } }: MonthFacts): Standing {
    if (awaited > 0) return ['waiting', 'cycle.note.awaited', { count: awaited }];
    return !published || (issued === 0 && toIssue > 0)
      ? ['waiting', 'cycle.note.afterInvoices']
      : ['done', 'cycle.note.noneAwaited'];
  },
  netting({ published, today, calendar, billing: { issued, toIssue, nettingAsked, netted } }: MonthFacts): Standing {
    if (!published || (issued === 0 && toIssue > 0)) return ['waiting', 'cycle.note.afterInvoices'];
    if (nettingAsked > 0) return ['todo', 'cycle.note.nettingAsked', { count: nettingAsked }];
    return [today > calendar.netting ? 'done' : 'waiting', 'cycle.note.netted', { count: netted }];
  },
  payments({ published, billing: { issued, toIssue, toPay, toReceive, awaited } }: MonthFacts): Standing {
    if (!published || (issued === 0 && toIssue > 0)) return ['waiting', 'cycle.note.afterInvoices'];
    if (toPay + toReceive > 0) return [toPay > 0 ? 'todo' : 'waiting', 'cycle.note.unpaid', { toPay, toReceive }];
    return awaited > 0 ? ['waiting', 'cycle.note.awaited', { count: awaited }] : ['done', 'cycle.note.paid'];
  },
};

export function stepsOf(facts: MonthFacts): CycleStep[] {
  const { month, today, calendar, published, draft, decisionsDue, billing } = facts;
  const ofMonth = `/operator/months/${month}`;
  const run = draft ?? published;
  const invoices = `/operator/invoices/months/${month}`;
  const places: Record<StepName, [due: Day, href: string]> = {
    data: [calendar.report, ofMonth],
    run: [calendar.report, ofMonth],
    publish: [calendar.report, run ? `${ofMonth}/runs/${run.id}` : ofMonth],
    review: [calendar.disputesUntil, `/operator/disputes?month=${month}`],
    decisions: [decisionsDue, `/operator/disputes?month=${month}`],
    rate: [calendar.invoice, '/operator/rates'],
    invoices: [calendar.invoice, invoices],
    partyInvoices: [calendar.invoice, invoices],
    netting: [calendar.netting, '/operator/invoices/netting'],
    payments: [billing.nextDueOn ?? calendar.payment, '/operator/payments'],
  };
  // The rules set no day for a correction, nor for its notes.
  const undated: StepName[] = published ? ['run', 'publish'] : [];
  if (published && published.revision > 1 && billing.issued > 0)
    undated.push('rate', 'invoices', 'partyInvoices', 'netting');
  return (Object.keys(STATES) as StepName[]).map((name) => {
    const [[state, code, values], [due, href]] = [STATES[name](facts), places[name]];
    const overdue = state !== 'done' && due < today && !undated.includes(name);
    return { name, due, state, overdue, note: { code, values }, href };
  });
}
