import type { Block } from '@/lib/engine/dispatch/delivery';
import type { OrderStatus, Side, StepKind } from '@/lib/engine/dispatch/steps';
import type { Contract, Regulation } from '@/lib/engine/reserves/contract';
import type { UnitShare } from '@/lib/engine/reserves/units';
import { dayAt, timeAt, type Instant } from '@/lib/engine/time/market-time';
import type { Language } from '@/lib/platform/i18n/translator';

export interface PrintedStep {
  kind: StepKind;
  side: Side | null;
  mw: number | null;
  from: Instant | null;
  units: UnitShare[] | null;
  cause: string | null;
  text: string | null;
  at: Instant;
  byName: string | null;
}

export interface PrintedOrder extends Block {
  protocol: string;
  contract: Contract;
  direction: Regulation;
  allowedMinutes: number;
  status: OrderStatus;
  createdAt: Instant;
  note: string | null;
  recording: string | null;
  /** The protocol number of the order that it changes. */
  follows: string | null;
  steps: PrintedStep[];
}

/** `2 November 2026, 16:10–18:30` */
export function intervalText(
  { start, end }: { start: Instant; end: Instant },
  { format }: Pick<Language, 'format'>,
): string {
  const [from, zone = ''] = format.period(start, 1).replace(/–\S+/, '').split(' ');
  const until = dayAt(end - 1) === dayAt(start) ? timeAt(end).replace('00:00', '24:00') : format.instant(end);
  return `${format.day(dayAt(start))}, ${from}${zone && ` ${zone}`}–${until}`;
}

export const nameOfSide = (contract: Contract, side: Side): string => contract[side].name;

/** What a step says, in one line. */
export function stepText(step: PrintedStep, askedMw: number, { t, format }: Language): string {
  const values = { mw: format.number(step.mw ?? 0), from: step.from === null ? '' : timeAt(step.from) };
  if (step.kind === 'overdue') return t(`dispatch.step.${step.cause as 'lapsed' | 'unanswered' | 'unreceived'}`);
  if (step.kind !== 'answer') return t(`dispatch.step.${step.kind}`, values);
  if (!step.cause) return t('dispatch.step.accepted', values);
  const cause = t(`dispatch.cause.${step.cause as 'forcedOutage' | 'other'}`);
  return t(step.mw ? 'dispatch.step.partly' : 'dispatch.step.refused', {
    ...values,
    asked: format.number(askedMw),
    cause,
  });
}
