import type { MonthRegister } from '../month/register';
import { PARAMETERS, type ParameterName, type RuleSet } from '../rules/catalogue';
import type { ParameterEntry } from '../rules/parameters';

/** The parameters that price an imbalance under one rule set alone. */
export const FACTORS_OF = {
  'market-incentive': ['knx1', 'knx2', 'knx3', 'knx4', 'knx5', 'knx6', 'incentive_on_absolute_price'],
  interim: [
    'shortage_long_factor',
    'shortage_short_factor',
    'surplus_long_factor',
    'surplus_short_factor',
    'balanced_long_factor',
    'balanced_short_factor',
    'ace_dead_band_mw',
    'reference_sources',
  ],
} as const satisfies Partial<Record<RuleSet, readonly ParameterName[]>>;

export const CHANGEABLE = [
  'rules',
  'period_minutes',
  ...FACTORS_OF['market-incentive'],
  ...FACTORS_OF.interim,
] as const;
export type Changeable = (typeof CHANGEABLE)[number];
export type Changes = Partial<Record<Changeable, string>>;

const always = (name: ParameterName, value: string): ParameterEntry => ({
  name,
  value,
  validFrom: null,
  validTo: null,
});

/** The same month under other parameters. A rule set tried before its time takes the values that it was enacted with. */
export function withChanges(register: MonthRegister, changes: Changes): MonthRegister {
  const enacted = CHANGEABLE.map((name) => always(name, PARAMETERS[name].enacted[0]![1]));
  const changed = CHANGEABLE.flatMap((name) => (changes[name] === undefined ? [] : always(name, changes[name])));
  return { ...register, parameters: [...enacted, ...register.parameters, ...changed] };
}

/** The changes that can have no effect, since their rule set prices none of the periods. */
export const idleChanges = (changes: Changes, inUse: readonly RuleSet[]): Changeable[] =>
  (['market-incentive', 'interim'] as const)
    .flatMap((rules) => (inUse.includes(rules) ? [] : FACTORS_OF[rules]))
    .filter((name) => changes[name] !== undefined);
