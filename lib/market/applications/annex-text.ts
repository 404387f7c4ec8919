import type { AnnexBlock } from '@/lib/formats/annex/annex-content';
import { sha256 } from '@/lib/platform/access/secrets';
import type { Db } from '@/lib/platform/database/database';
import type { Locale } from '@/lib/platform/i18n/locale';
import type { Language } from '@/lib/platform/i18n/translator';
import { parametersOn } from '@/lib/engine/rules/parameters';
import type { Day } from '@/lib/engine/time/days';
import { loadAttachments, type AttachmentItem } from '../registrations/attachments';
import { freeze, type AnnexDraft } from '../registrations/registration';
import { loadParameters } from '../rules/load-rules';
import type { Context } from '../use-case/use-case';
import { numberOf } from './application';
import { STEPS, type Applying, type Details, type FieldName } from './draft';

/** The key under which a company signs its own annex. */
export const COMPANY = 'company';

/** On the server alone: browsers lack Albanian names. */
export const countryName = (code: string, locale: Locale): string =>
  new Intl.DisplayNames(locale, { type: 'region' }).of(code) ?? code;

/** A field's value as a reader would write it; `null` where there is none. */
export function describeField(details: Details, name: FieldName, { t, format, locale }: Language): string | null {
  const value = details[name];
  if (!value) return null;
  if (name === 'role') return details.role ? t(`applications.apply.roles.${details.role}`) : null;
  if (name === 'kind') return details.kind ? t(`registers.parties.kinds.${details.kind}`) : null;
  if (name === 'country') return countryName(value, locale);
  if (name === 'licenceExpiresOn') return format.day(value);
  return name === 'iban' ? value.replace(/.{4}(?=.)/g, '$& ') : value;
}

/** IBR Annexes A1 and A2, point 5. */
export const workingDaysToEffect = async (db: Db, day: Day): Promise<number> =>
  Number(parametersOn(await loadParameters(db), day).text('registration_working_days'));

interface Facts {
  details: Details;
  number: string;
  workingDays: number;
  papers: AttachmentItem[];
}

function write(annex: 'A1' | 'A2', { details, number, workingDays, papers }: Facts, language: Language) {
  const { t } = language;
  function section(heading: 'company' | 'licence' | 'bank', names: readonly FieldName[]): AnnexBlock[] {
    const fields = names.flatMap((name): [string, string][] => {
      const value = describeField(details, name, language);
      return value ? [[t(`applications.field.${name}`), value]] : [];
    });
    return fields.length > 0 ? [{ heading: t(`applications.apply.steps.${heading}`) }, { fields }] : [];
  }
  const values = {
    representative: details.representativeName,
    company: details.name,
    capacity: t(`applications.annex.${annex}.capacity`),
    scope: t(`applications.annex.${annex}.scope`),
    days: workingDays,
  };
  const clauses = (['confirms', 'terms', 'copies', 'effect'] as const).map((clause, index) => ({
    text: `${index + 1}. ${t(`applications.annex.${clause}`, values)}`,
  }));
  const fields = papers.map(({ kind, name, sha256 }): [string, string] => [
    t(`applications.files.kinds.${kind}`),
    `${name} (SHA-256 ${sha256})`,
  ]);
  const blocks: AnnexBlock[] = [
    ...section('company', STEPS.company),
    ...section('licence', STEPS.licence),
    // Payments and contacts are stated once, with the registration that every party has.
    ...(annex === 'A1' ? section('bank', STEPS.bank) : []),
    ...(fields.length > 0 ? [{ heading: t('applications.files.title') }, { fields }] : []),
    { heading: t('applications.annex.declaration') },
    ...clauses,
    { text: t('applications.annex.application', { number }) },
  ];
  return { title: t(`applications.annex.${annex}.title`), blocks };
}

/** The forms that these details make. `hash` covers them all, so that what is signed is what was shown. */
export async function draftAnnexes({ db, today }: Context, application: Applying, details: Details) {
  const attachments = await loadAttachments(db, { applicationId: application.id });
  const facts = {
    details,
    number: numberOf(application),
    workingDays: await workingDaysToEffect(db, today),
    // A signed copy is a print of this very text, and so cannot be part of it.
    papers: attachments.filter(({ kind }) => kind !== 'signed'),
  };
  const asked = (annex: 'A1' | 'A2') =>
    details.role ? annex === 'A1' || details.role === 'both' : application.annexes.includes(annex);
  const drafts = (['A1', 'A2'] as const).filter(asked).map((annex): AnnexDraft => ({
    annex,
    subject: details.name,
    signers: [{ key: COMPANY, name: details.name }],
    write: (language) => write(annex, facts, language),
  }));
  const frozen = drafts.map(freeze);
  return { drafts, frozen, hash: sha256(frozen.map(({ contentHash }) => contentHash).join()) };
}
