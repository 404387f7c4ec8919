import { FieldRow, SelectField, TextAreaField } from '@/components/ui/fields';
import { DAY_TYPES } from '@/lib/engine/month/profiles';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { MONTH_NUMBERS } from '@/lib/market/registers/register-fields';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function FactorsField({ hours }: { hours?: DecimalText[] }) {
  const { t } = await getLanguage();
  return (
    <TextAreaField
      name="factors"
      label={t('registers.profiles.factors')}
      hint={t('registers.profiles.factorsHint')}
      defaultValue={hours?.join('  ')}
    />
  );
}

export async function ShapeFields() {
  const { t, format } = await getLanguage();
  return (
    <>
      <FieldRow>
        <SelectField
          name="month"
          label={t('common.month')}
          blank={t('registers.profiles.everyMonth')}
          options={MONTH_NUMBERS.map((month) => ({ value: String(month), label: format.monthOfYear(month) }))}
        />
        <SelectField
          name="dayType"
          label={t('registers.profiles.dayType')}
          blank={t('registers.profiles.everyDayType')}
          options={DAY_TYPES.map((value) => ({ value, label: t(`registers.profiles.dayTypes.${value}`) }))}
        />
      </FieldRow>
      <FactorsField />
    </>
  );
}
