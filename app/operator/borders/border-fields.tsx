import { MwField } from '@/components/capacity/fields';
import { CheckField, FieldRow, TextField } from '@/components/ui/fields';
import { HORIZONS, type BorderTerms } from '@/lib/engine/capacity/terms';
import type { Area, Border } from '@/lib/market/borders/borders';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { HorizonFields } from './horizon-fields';

export async function OperatorFields({ of }: { of?: Area }) {
  const { t } = await getLanguage();
  return (
    <>
      <FieldRow>
        {!of && (
          <TextField
            name="code"
            label={t('capacity.borders.code')}
            hint={t('capacity.borders.codeHint')}
            autoComplete="off"
          />
        )}
        <TextField name="name" label={t('capacity.borders.name')} defaultValue={of?.name} autoComplete="off" />
      </FieldRow>
      <FieldRow>
        <TextField name="eic" label={t('capacity.borders.eic')} defaultValue={of?.eic} autoComplete="off" />
        <TextField name="areaEic" label={t('capacity.borders.areaEic')} defaultValue={of?.areaEic} autoComplete="off" />
      </FieldRow>
    </>
  );
}

export async function DateFields({ of }: { of?: Border }) {
  const { t } = await getLanguage();
  return (
    <FieldRow>
      <TextField type="date" name="validFrom" label={t('common.validFrom')} defaultValue={of?.validFrom} />
      <TextField
        optional
        type="date"
        name="validTo"
        label={t('common.validTo')}
        defaultValue={of?.validTo ?? undefined}
      />
    </FieldRow>
  );
}

export async function TermFields({ of }: { of?: BorderTerms }) {
  const { t } = await getLanguage();
  return (
    <>
      <HorizonFields
        label={t('capacity.borders.horizons')}
        options={HORIZONS.map((value) => ({ value, label: t(`capacity.horizon.${value}`) }))}
        chosen={of?.horizons ?? HORIZONS}
      />
      <FieldRow>
        <MwField name="tieLines" label={t('capacity.borders.tieLines')} defaultValue={of?.tieLines} />
        <MwField
          optional
          name="agreedTrmMw"
          label={t('capacity.borders.agreedTrm')}
          hint={t('capacity.borders.agreedTrmHint')}
          defaultValue={of?.agreedTrmMw ?? undefined}
        />
      </FieldRow>
      <FieldRow>
        <TextField
          name="yearlyPercent"
          inputMode="decimal"
          label={t('capacity.borders.yearlyPercent')}
          defaultValue={of?.yearlyPercent}
          autoComplete="off"
        />
        <TextField
          optional
          name="office"
          label={t('capacity.borders.office')}
          hint={t('capacity.borders.officeHint')}
          defaultValue={of?.office ?? undefined}
          autoComplete="off"
        />
      </FieldRow>
      <CheckField name="paysUnused" label={t('capacity.borders.paysUnused')} defaultChecked={of?.paysUnused} />
      <CheckField name="coupled" label={t('capacity.borders.coupled')} defaultChecked={of?.coupled} />
    </>
  );
}
