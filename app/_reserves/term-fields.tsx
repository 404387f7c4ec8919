import { CheckGroup } from '@/components/reserves/check-group';
import { FieldRow, SelectField, TextField, type Option } from '@/components/ui/fields';
import { PRODUCTS, REGULATIONS } from '@/lib/engine/reserves/contract';
import { getLanguage } from '@/lib/platform/i18n/request-language';

const NAMES = { up: ['upMw', 'capacityUpEur', 'energyUp'], down: ['downMw', 'capacityDownEur', 'energyDown'] } as const;

/** What an offer and a contract share. */
export async function TermFields({ units, earliest }: { units: Option[]; earliest?: { day: string; hint: string } }) {
  const { t } = await getLanguage();
  const pair = (index: 0 | 1 | 2, label: 'mw' | 'capacity' | 'energy') => (
    <FieldRow>
      {REGULATIONS.map((direction) => (
        <TextField
          key={direction}
          name={NAMES[direction][index]}
          label={t(`reserves.terms.${label}`, { direction: t(`reserves.direction.${direction}`) })}
          inputMode="decimal"
          autoComplete="off"
        />
      ))}
    </FieldRow>
  );
  return (
    <>
      <SelectField
        name="product"
        label={t('reserves.productLabel')}
        options={PRODUCTS.map((value) => ({ value, label: t(`reserves.productName.${value}`) }))}
      />
      <CheckGroup
        name="unitIds"
        label={t('reserves.units.title')}
        hint={t('reserves.terms.unitsHint')}
        options={units}
      />
      <FieldRow>
        <TextField
          name="validFrom"
          type="date"
          label={t('common.validFrom')}
          defaultValue={earliest?.day}
          hint={earliest?.hint}
        />
        <TextField name="validTo" type="date" label={t('common.validTo')} />
      </FieldRow>
      {pair(0, 'mw')}
      {pair(1, 'capacity')}
      <SelectField
        name="pricing"
        label={t('reserves.terms.pricing')}
        blank={false}
        options={(['factor', 'fixed'] as const).map((value) => ({ value, label: t(`reserves.terms.${value}`) }))}
        hint={t('reserves.terms.pricingHint')}
      />
      {pair(2, 'energy')}
    </>
  );
}
