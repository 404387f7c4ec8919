import { PublishedNote } from '@/app/_lib/register-parts';
import { StretchFields } from '@/components/registers/fields';
import { CheckField, FieldRow, SelectField, TextField } from '@/components/ui/fields';
import type { PartyDetails } from '@/lib/market/registers/plans/plan-parties';
import { PARTY_KINDS } from '@/lib/market/registers/register-fields';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Translate } from '@/lib/platform/i18n/translator';

export const kindOptions = (t: Translate) =>
  PARTY_KINDS.map((value) => ({ value, label: t(`registers.parties.kinds.${value}`) }));

export async function PartyFields({ party }: { party?: PartyDetails }) {
  const { t } = await getLanguage();
  const text = (name: 'nipt' | 'eic' | 'address') => (
    <TextField name={name} optional label={t(`registers.parties.${name}`)} defaultValue={party?.[name] ?? ''} />
  );
  return (
    <>
      <FieldRow>
        <TextField name="name" label={t('registers.name')} defaultValue={party?.name} autoComplete="off" />
        <SelectField
          name="kind"
          label={t('registers.parties.kind')}
          options={kindOptions(t)}
          defaultValue={party?.kind}
        />
      </FieldRow>
      <FieldRow>
        {text('nipt')}
        {text('eic')}
      </FieldRow>
      {text('address')}
      <StretchFields stretch={party} from={t('registers.parties.registeredFrom')} />
      <CheckField
        name="provider"
        label={t('registers.parties.provider')}
        hint={t('registers.parties.providerHint')}
        defaultChecked={party?.provider}
      />
      <TextField
        name="providerFrom"
        type="date"
        optional
        label={t('files.fields.provider_from')}
        hint={t('registers.parties.providerFromHint')}
        defaultValue={party?.providerFrom ?? ''}
      />
      <CheckField name="foreign" label={t('registers.parties.foreign')} defaultChecked={party?.foreign} />
      <PublishedNote />
    </>
  );
}
