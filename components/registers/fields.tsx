import type { Stretch } from '@/lib/market/registers/plans/check-dates';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { FieldRow, TextField, type Option } from '../ui/fields';

export const codeOptions = (items: { code: string; name: string }[]): Option[] =>
  items.map(({ code, name }) => ({ value: code, label: `${code} · ${name}` }));

export async function CodeField() {
  const { t } = await getLanguage();
  return <TextField name="code" label={t('registers.code')} hint={t('registers.codeHint')} autoComplete="off" />;
}

export async function StretchFields({ stretch, from }: { stretch?: Stretch; from?: string }) {
  const { t } = await getLanguage();
  return (
    <FieldRow>
      <TextField name="validFrom" type="date" label={from ?? t('common.validFrom')} defaultValue={stretch?.validFrom} />
      <TextField
        name="validTo"
        type="date"
        optional
        label={t('common.validTo')}
        hint={t('registers.lastDayHint')}
        defaultValue={stretch?.validTo ?? ''}
      />
    </FieldRow>
  );
}
