import { PARAMETERS, type ParameterName, type RuleSet } from '@/lib/engine/rules/catalogue';
import type { ParameterEntry } from '@/lib/engine/rules/parameters';
import type { Validity } from '@/lib/engine/time/days';
import type { Language } from '@/lib/platform/i18n/translator';

/** A parameter's value in words, with its unit. */
export function describeValue({ name, value }: { name: ParameterName; value: string }, language: Language): string {
  const { t, format } = language;
  const { type } = PARAMETERS[name];
  if (type.kind === 'number') {
    if (type.unit === 'factor') return format.exact(value);
    if (type.unit === 'count') return format.number(value);
    const counted = type.unit === 'workingDays' || type.unit === 'days';
    return t(`rules.unit.${type.unit}`, { value: counted ? Number(value) : format.number(value) });
  }
  if (name === 'rules') return t(`common.ruleSet.${value as RuleSet}`);
  if (name === 'period_minutes') return t('rules.unit.minutes', { value });
  if (value === 'yes' || value === 'no') return t(`common.${value}`);
  const [first = '', second] = value.split('>');
  return second ? t('rules.unit.fallback', { first, second }) : first;
}

export function describeValidity({ validFrom, validTo }: Validity, { t, format }: Language): string {
  if (validFrom && validTo) return format.days(validFrom, validTo);
  if (validFrom) return t('rules.published.from', { day: format.day(validFrom) });
  return validTo ? t('rules.published.until', { day: format.day(validTo) }) : t('rules.fromStart');
}

/** `0.40 from 1 March 2027` */
export function describeChange(entry: ParameterEntry, language: Language): string {
  const value = describeValue(entry, language);
  return entry.validFrom && !entry.validTo
    ? language.t('rules.valueFrom', { value, day: language.format.day(entry.validFrom) })
    : language.t('rules.valueDuring', { value, days: describeValidity(entry, language) });
}
