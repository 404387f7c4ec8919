import { countrySpecs, isValidBIC, isValidIBAN } from 'ibantools';
import { isEic, isNipt } from '@/lib/engine/quantities/identifiers';
import { because, field, optional } from '../use-case/fields';

export const HOME_COUNTRY = 'AL';

/** ISO 3166 codes, with Kosovo's XK. */
export const COUNTRIES = Object.keys(countrySpecs);

/** People copy codes with spaces and in any case. */
const identifier = (max: number) => field.text(max).transform((text) => text.replace(/\s/g, '').toUpperCase());

/** Each takes what a form sends. Their names are those of a party's columns. */
export const identityFields = {
  name: field.text(200),
  country: identifier(10).refine((code) => COUNTRIES.includes(code), because('applications.refusal.country')),
  nipt: optional(identifier(40).refine(isNipt, because('registers.refusal.nipt'))),
  registrationNumber: optional(field.text(40).toUpperCase()),
  eic: identifier(40).refine(isEic, because('registers.refusal.eic')),
};

export const addressFields = { address: field.text(500) };

export const licenceFields = { licenceNumber: field.text(60), licenceExpiresOn: field.day };

export const representativeFields = { representativeName: field.text(120), representativeTitle: field.text(120) };

export const bankFields = {
  bankName: field.text(120),
  iban: identifier(50).refine((text) => isValidIBAN(text), because('applications.refusal.iban')),
  bic: identifier(20).refine((text) => isValidBIC(text), because('applications.refusal.bic')),
};

export const contactFields = {
  contactName: field.text(120),
  contactEmail: field.email,
  contactPhone: field
    .text(30)
    .refine((text) => /^\+?\d{6,15}$/.test(text.replace(/[\s()./-]/g, '')), because('applications.refusal.phone')),
};
