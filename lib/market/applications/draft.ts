import { z } from 'zod';
import type { Day } from '@/lib/engine/time/days';
import { fromJson, toOptionalDay } from '@/lib/platform/database/columns';
import type { Application, Party } from '@/lib/platform/database/generated/client';
import { PartyKind } from '@/lib/platform/database/generated/enums';
import { field, optional, parseFields } from '../use-case/fields';
import type { Reason } from '../use-case/refusal';
import * as company from './company-fields';

/** A provider is also responsible for its balance (IBR 4(6)), so a new company never signs A2 alone. */
export const APPLIED_ROLES = ['brp', 'both'] as const;

const ANNEX_FIELDS = {
  ...company.identityFields,
  ...company.addressFields,
  ...company.licenceFields,
  ...company.representativeFields,
};

const NEW_COMPANY = z.object({
  ...{ role: z.enum(APPLIED_ROLES), kind: z.enum(PartyKind), applicantName: field.text(120) },
  ...ANNEX_FIELDS,
  ...company.bankFields,
  ...company.contactFields,
});

/** The register may hold a party without an EIC, and the annexes do not ask for one. */
const PARTY = z.object({ ...ANNEX_FIELDS, eic: optional(company.identityFields.eic) });

export type NewCompany = z.output<typeof NEW_COMPANY>;
export type Details = z.output<typeof PARTY> & Partial<Omit<NewCompany, 'eic'>>;
export type FieldName = keyof NewCompany;
export type Draft = Partial<Record<FieldName, string>>;

export const STEPS = {
  role: ['role', 'kind', 'applicantName'],
  company: ['name', 'country', 'nipt', 'registrationNumber', 'eic', 'address'],
  licence: ['licenceNumber', 'licenceExpiresOn', 'representativeName', 'representativeTitle'],
  bank: ['bankName', 'iban', 'bic', 'contactName', 'contactEmail', 'contactPhone'],
} as const satisfies Record<string, FieldName[]>;

export const FIELD_NAMES: FieldName[] = Object.values(STEPS).flat();

/** A draft keeps what is wrong as well, so that nothing has to be typed twice. */
const typed = z
  .string()
  .max(600)
  .transform((text) => text.replace(/[\p{Cc}\p{Cs}]+/gu, ' ').trim())
  .optional();

export const draftFields = Object.fromEntries(FIELD_NAMES.map((name) => [name, typed])) as Record<
  FieldName,
  typeof typed
>;

const IDENTITY = ['name', 'country', 'nipt', 'registrationNumber', 'eic'] as const;

/** What the register holds of the annexes' fields. */
export function registeredValues(party: Party): Draft {
  const values: Record<string, unknown> = {
    ...party,
    country: party.country ?? (party.foreign ? null : company.HOME_COUNTRY),
    licenceExpiresOn: toOptionalDay(party.licenceExpiresOn),
  };
  return Object.fromEntries(Object.keys(ANNEX_FIELDS).flatMap((name) => (values[name] ? [[name, values[name]]] : [])));
}

/** A party fills in what the register lacks of its identity, and cannot change what is there. */
export function fieldsOpenTo(party: Party): FieldName[] {
  const known = registeredValues(party);
  const lacks = (name: FieldName) => !known[name] && (name !== 'registrationNumber' || party.foreign);
  return [...IDENTITY.filter(lacks), 'address', ...STEPS.licence];
}

export type Applying = Application & { party: Party | null };

/** The party whose portal the application comes from. */
export const applyingParty = ({ email, party }: Applying): Party | null => (email === null ? party : null);

/** A party's draft holds only what it changed, and the register gives the rest. */
export function valuesOf(application: Applying): Draft {
  const [draft, party] = [fromJson<Draft>(application.draft), applyingParty(application)];
  if (!party) return draft;
  const changed = fieldsOpenTo(party).flatMap((name) => (name in draft ? [[name, draft[name]]] : []));
  return { ...registeredValues(party), ...(Object.fromEntries(changed) as Draft) };
}

export const expiredLicence = (expiresOn: Day | undefined, neededOn: Day): Reason[] =>
  expiresOn && expiresOn < neededOn
    ? [{ code: 'applications.refusal.licenceExpired', field: 'licenceExpiresOn', values: { day: { day: neededOn } } }]
    : [];

/** The details, or every reason why the draft cannot be signed yet. */
export function checkDraft(application: Applying, today: Day): { details: Details | null; reasons: Reason[] } {
  const values = valuesOf(application);
  const parsed = parseFields(applyingParty(application) ? PARTY : NEW_COMPANY, values);
  const foreign = values.country?.toUpperCase() !== company.HOME_COUNTRY;
  const number = foreign ? 'registrationNumber' : 'nipt';
  const reasons: Reason[] = [
    ...(parsed.reasons ?? []),
    ...(values.country && !values[number] ? [{ code: `applications.refusal.${number}`, field: number } as const] : []),
    ...expiredLicence(field.day.safeParse(values.licenceExpiresOn).data, today),
  ];
  if (parsed.reasons || reasons.length > 0) return { details: null, reasons };
  return { details: { ...parsed.value, ...(!foreign && { registrationNumber: null }) }, reasons };
}
