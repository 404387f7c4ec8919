import type { ComponentProps } from 'react';
import { countryName } from '@/lib/market/applications/annex-text';
import { COUNTRIES } from '@/lib/market/applications/company-fields';
import { APPLIED_ROLES, type Draft, type FieldName } from '@/lib/market/applications/draft';
import { PARTY_KINDS } from '@/lib/market/registers/register-fields';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { SelectField, TextField } from '../ui/fields';

const CODE = { autoCapitalize: 'characters', spellCheck: false, autoComplete: 'off' };

const CONTROLS: Partial<Record<FieldName, ComponentProps<'input'>>> = {
  applicantName: { autoComplete: 'name' },
  name: { autoComplete: 'organization' },
  nipt: CODE,
  registrationNumber: { ...CODE, maxLength: 40 },
  eic: CODE,
  licenceExpiresOn: { type: 'date' },
  iban: CODE,
  bic: CODE,
  contactEmail: { type: 'email' },
  contactPhone: { type: 'tel' },
};

const HINTED = ['applicantName', 'name', 'nipt', 'eic', 'representativeName', 'iban'] as const;

const LAYOUT: Partial<Record<FieldName, string>> = {
  role: 'sm:col-span-2',
  name: 'sm:col-span-2',
  address: 'sm:col-span-2',
  registrationNumber: 'group-has-[option[value=AL]:checked]:hidden',
};

async function RoleChoice({ value }: { value?: string }) {
  const { t } = await getLanguage();
  return (
    <fieldset className="space-y-2">
      <legend className="mb-1 font-medium">{t('applications.field.role')}</legend>
      {APPLIED_ROLES.map((role) => (
        <label
          key={role}
          className="flex cursor-pointer gap-3 rounded-lg border border-line p-3 has-checked:border-accent has-checked:bg-accent-soft"
        >
          <input
            type="radio"
            name="role"
            value={role}
            defaultChecked={role === value}
            className="mt-0.5 size-4 shrink-0 accent-accent"
          />
          <span>
            <span className="block font-medium">{t(`applications.apply.roles.${role}`)}</span>
            <span className="text-muted">{t(`applications.apply.hints.${role}`)}</span>
          </span>
        </label>
      ))}
    </fieldset>
  );
}

async function CompanyField({ name, value, optional }: { name: FieldName; value?: string; optional: boolean }) {
  const { t, locale } = await getLanguage();
  const common = { name, label: t(`applications.field.${name}`), defaultValue: value, optional };
  if (name === 'role') return <RoleChoice value={value} />;
  if (name === 'kind') {
    const options = PARTY_KINDS.map((kind) => ({ value: kind, label: t(`registers.parties.kinds.${kind}`) }));
    return <SelectField {...common} options={options} />;
  }
  if (name === 'country') {
    const options = COUNTRIES.map((code) => ({ value: code, label: countryName(code, locale) }));
    return <SelectField {...common} options={options.toSorted((a, b) => a.label.localeCompare(b.label, locale))} />;
  }
  const hinted = HINTED.find((each) => each === name);
  return (
    <TextField
      maxLength={500}
      {...CONTROLS[name]}
      {...common}
      hint={hinted && t(`applications.apply.hints.${hinted}`)}
    />
  );
}

interface Props {
  names: readonly FieldName[];
  values: Draft;
  optional?: FieldName[];
}

export function CompanyFields({ names, values, optional = [] }: Props) {
  return (
    <div className="group grid gap-4 sm:grid-cols-2">
      {names.map((name) => (
        <div key={name} className={LAYOUT[name]}>
          <CompanyField name={name} value={values[name]} optional={optional.includes(name)} />
        </div>
      ))}
    </div>
  );
}
