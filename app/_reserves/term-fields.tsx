import { CheckGroup } from '@/components/reserves/check-group';
import { FieldRow, SelectField, TextField, type Option } from '@/components/ui/fields';
import { PRODUCTS, REGULATIONS, type Band, type Contract } from '@/lib/engine/reserves/contract';
import { getLanguage } from '@/lib/platform/i18n/request-language';

const NAMES = { up: ['upMw', 'capacityUpEur', 'energyUp'], down: ['downMw', 'capacityDownEur', 'energyDown'] } as const;

/** MW and prices, empty or as they stand. */
export async function FigureFields({ current }: { current?: Pick<Contract, 'up' | 'down'> }) {
  const { t } = await getLanguage();
  const pair = (index: 0 | 1 | 2, label: 'mw' | 'capacity' | 'energy', valueOf: (band: Band) => string | number) => (
    <FieldRow>
      {REGULATIONS.map((direction) => (
        <TextField
          key={direction}
          name={NAMES[direction][index]}
          label={t(`reserves.terms.${label}`, { direction: t(`reserves.direction.${direction}`) })}
          defaultValue={current && valueOf(current[direction])}
          inputMode="decimal"
          autoComplete="off"
        />
      ))}
    </FieldRow>
  );
  return (
    <>
      {pair(0, 'mw', ({ mw }) => mw)}
      {pair(1, 'capacity', ({ capacityEur }) => capacityEur)}
      <SelectField
        name="pricing"
        label={t('reserves.terms.pricing')}
        blank={false}
        defaultValue={current?.up.energy.kind}
        options={(['factor', 'fixed'] as const).map((value) => ({ value, label: t(`reserves.terms.${value}`) }))}
        hint={t('reserves.terms.pricingHint')}
      />
      {pair(2, 'energy', ({ energy }) => energy.value)}
    </>
  );
}

/** What an offer and a contract share. */
export async function TermFields({ units, earliest }: { units: Option[]; earliest?: { day: string; hint: string } }) {
  const { t } = await getLanguage();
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
      <FigureFields />
    </>
  );
}
