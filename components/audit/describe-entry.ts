import { z } from 'zod';
import { isParameterName } from '@/lib/engine/rules/catalogue';
import { isParameterValue } from '@/lib/engine/rules/parameters';
import { isDay, isMonth } from '@/lib/engine/time/days';
import { AUDIT_ACTIONS, type AuditLine } from '@/lib/market/oversight/audit-entries';
import { ROLES } from '@/lib/platform/access/roles';
import type { Language } from '@/lib/platform/i18n/translator';
import { describeChange } from '../rules/describe-value';

const post = z.object({ role: z.enum(ROLES), party: z.string().nullish() });
const change = z.object({ value: z.string(), validFrom: z.iso.date(), validTo: z.iso.date().nullable() });

const delegation = z.object({ mandate: z.enum(['nominate', 'bid']), validFrom: z.iso.date(), validTo: z.iso.date() });
const delegated = z.object({ onBehalfOf: z.string(), delegate: z.string() });

/** What a delegation covers, or both parties of something done under one. */
function describeDelegation({ details }: AuditLine, { t, format }: Language): string | null {
  const { data: terms } = delegation.safeParse(details);
  if (terms)
    return `${t(`people.delegations.mandates.${terms.mandate}`)}, ${format.days(terms.validFrom, terms.validTo)}`;
  const { data: both } = delegated.safeParse(details);
  return both ? t('people.delegations.onBehalf', { delegate: both.delegate, party: both.onBehalfOf }) : null;
}

function describePost(details: unknown, { t }: Language): string | null {
  const { data } = post.safeParse(details);
  return data ? [t(`common.role.${data.role}`), data.party].filter(Boolean).join(', ') : null;
}

function describeSubject({ action, subject }: AuditLine, { t, format }: Language): string {
  if (action === 'setParameter' && isParameterName(subject)) return t(`parameters.${subject}`);
  return isDay(subject) ? format.day(subject) : isMonth(subject) ? format.month(subject) : subject;
}

/** What was given, for the changes to rights and rules that an auditor looks at first. */
function describeOutcome({ action, subject: name, details }: AuditLine, language: Language): string | null {
  if (action === 'decideHoliday') return language.t(details.holiday ? 'rules.calendar.off' : 'rules.calendar.struck');
  if (action === 'setParameter' && isParameterName(name)) {
    const { data } = change.safeParse(details);
    return data && isParameterValue(name, data.value) ? describeChange({ name, ...data }, language) : null;
  }
  const [now, before] = [describePost(details, language), describePost(details.before, language)];
  return now && before && now !== before ? language.t('oversight.audit.before', { now, before }) : now;
}

export function describeEntry(entry: AuditLine, language: Language) {
  const { t } = language;
  const action = AUDIT_ACTIONS.find((each) => each === entry.action);
  const { reason, revision } = entry.details;
  const outcomes = [
    describeOutcome(entry, language),
    describeDelegation(entry, language),
    entry.details.recoveryCode === true ? t('people.secondFactor.withRecoveryCode') : null,
    action === 'publishRun' && typeof revision === 'number' ? t('settlement.run.revision', { revision }) : null,
  ];
  return {
    action: action ? t(`actions.${action}`) : entry.action,
    subject: describeSubject(entry, language),
    outcome: outcomes.filter((each) => each !== null).join('; '),
    reason: typeof reason === 'string' && reason ? reason : null,
  };
}
