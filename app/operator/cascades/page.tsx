import { saveCascadeAction } from '@/app/_groups/actions';
import { load } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { ChangeDialog } from '@/app/_lib/register-parts';
import { CascadeCard } from '@/components/groups/cascade-card';
import { codeOptions, StretchFields } from '@/components/registers/fields';
import { Card } from '@/components/ui/card';
import { FieldRow, SelectField, TextField, type Option } from '@/components/ui/fields';
import { PageHeader } from '@/components/ui/page-header';
import { Empty } from '@/components/ui/status';
import {
  FEE_CURRENCIES,
  FEE_PERIODS,
  listCascades,
  MAX_PLANTS,
  plantOptions,
  type CascadeItem,
} from '@/lib/market/groups/cascades';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('site.nav.cascades');

async function CascadeFields({ cascade, plants }: { cascade?: CascadeItem; plants: Option[] }) {
  const { t } = await getLanguage();
  const places = Math.min(MAX_PLANTS, (cascade?.plants.length ?? 2) + 4);
  return (
    <>
      <TextField name="name" label={t('registers.name')} defaultValue={cascade?.name} autoComplete="off" />
      <fieldset className="space-y-2">
        <legend className="font-medium">{t('groups.cascades.plants')}</legend>
        <p className="text-xs text-muted">{t('groups.cascades.plantsHint')}</p>
        <FieldRow>
          {Array.from({ length: places }, (_, index) => (
            <SelectField
              key={index}
              name={`plants.${index}`}
              label={t('groups.cascades.plant', { number: index + 1 })}
              optional={index > 1}
              className="control truncate"
              options={plants}
              defaultValue={cascade?.plants[index]?.code}
            />
          ))}
        </FieldRow>
      </fieldset>
      <TextField
        name="fee"
        optional
        inputMode="decimal"
        label={t('groups.cascades.fee')}
        hint={t('groups.cascades.feeHint')}
        defaultValue={cascade?.fee ?? ''}
      />
      <FieldRow>
        <SelectField
          name="feeCurrency"
          label={t('groups.cascades.currency')}
          blank={false}
          options={FEE_CURRENCIES.map((value) => ({ value, label: value }))}
          defaultValue={cascade?.feeCurrency}
        />
        <SelectField
          name="feePeriod"
          label={t('groups.cascades.period')}
          blank={false}
          options={FEE_PERIODS.map((value) => ({ value, label: t(`groups.cascades.periods.${value}`) }))}
          defaultValue={cascade?.feePeriod}
        />
      </FieldRow>
      <StretchFields stretch={cascade} />
    </>
  );
}

export default async function CascadesPage() {
  const [{ t }, { items }, points] = await Promise.all([getLanguage(), load(listCascades, {}), load(plantOptions, {})]);
  const plants = codeOptions(points);
  return (
    <>
      <PageHeader
        title={t('site.nav.cascades')}
        lead={t('groups.cascades.lead')}
        actions={
          <ChangeDialog look="primary" title={t('groups.cascades.add')} action={saveCascadeAction}>
            <CascadeFields plants={plants} />
          </ChangeDialog>
        }
      />
      {items.length === 0 && (
        <Card flush>
          <Empty>{t('groups.cascades.empty')}</Empty>
        </Card>
      )}
      {items.map((cascade) => (
        <CascadeCard
          key={cascade.id}
          linked
          cascade={cascade}
          actions={
            <ChangeDialog
              small
              trigger={t('common.edit')}
              title={cascade.name}
              action={saveCascadeAction}
              hidden={{ id: cascade.id }}
            >
              <CascadeFields cascade={cascade} plants={plants} />
            </ChangeDialog>
          }
        />
      ))}
    </>
  );
}
