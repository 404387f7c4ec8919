import type { Day } from '../time/days';
import type { Article } from './articles';

type Unit = 'factor' | 'MW' | 'workingDays' | 'days' | 'minutes' | 'percent' | 'count' | 'ALL' | 'MWh';

export type ParameterType =
  | { kind: 'choice'; choices: readonly string[] }
  | { kind: 'number'; unit: Unit; min: number; max: number; places: number }
  /** `14:00`, in market time. */
  | { kind: 'time' };

export interface ParameterDefinition {
  topic:
    | 'general'
    | 'interim'
    | 'incentive'
    | 'cycle'
    | 'registration'
    | 'gates'
    | 'capacity'
    | 'billing'
    | 'reserves'
    | 'interconnection'
    | 'control';
  type: ParameterType;
  article: Article;
  /** It may change only from one month to the next. */
  wholeMonths?: true;
  /** The values that the acts give, each from its first delivery day; `null` where the act names none. */
  enacted: readonly (readonly [validFrom: Day | null, value: string])[];
}

export const plain = (
  topic: ParameterDefinition['topic'],
  type: ParameterType,
  article: Article,
  value: string,
): ParameterDefinition => ({ topic, type, article, enacted: [[null, value]] });

export const upTo = (max: number, unit: Unit, places = 0, min = 0): ParameterType => ({
  kind: 'number',
  unit,
  min,
  max,
  places,
});

export const YES_OR_NO: ParameterType = { kind: 'choice', choices: ['no', 'yes'] };
