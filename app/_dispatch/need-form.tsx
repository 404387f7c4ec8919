import { CheckField, FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { METHODS } from '@/lib/engine/dispatch/split';
import { MANUAL_PRODUCTS, REGULATIONS } from '@/lib/engine/reserves/contract';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { proposeSplitAction } from './actions';

type Values = Record<string, string | undefined>;

export async function IntervalFields({ values }: { values: Values }) {
  const { t } = await getLanguage();
  return (
    <>
      <TextField name="day" type="date" label={t('common.day')} defaultValue={values.day} />
      {(['from', 'until'] as const).map((name) => (
        <TextField
          key={name}
          name={name}
          label={t(`dispatch.${name}`)}
          defaultValue={values[name]}
          placeholder="16:10"
          maxLength={12}
          autoComplete="off"
        />
      ))}
    </>
  );
}

export async function NeedForm({ values, look }: { values: Values; look?: 'secondary' }) {
  const { t } = await getLanguage();
  return (
    <Form
      look={look}
      action={proposeSplitAction}
      submit={t('dispatch.need.propose')}
      hidden={{ servesId: values.servesId ?? '' }}
    >
      <div className="grid grid-cols-2 gap-4 md:grid-cols-4 xl:grid-cols-[1fr_1fr_1fr_1.5fr_1fr_1fr_2fr]">
        <TextField
          name="mw"
          label={t('dispatch.need.mw')}
          defaultValue={values.mw}
          inputMode="numeric"
          autoComplete="off"
        />
        <SelectField
          name="direction"
          label={t('reserves.directionLabel')}
          blank={false}
          defaultValue={values.direction}
          options={REGULATIONS.map((value) => ({ value, label: t(`reserves.directionName.${value}`) }))}
        />
        <SelectField
          name="product"
          label={t('reserves.productLabel')}
          blank={false}
          defaultValue={values.product}
          options={MANUAL_PRODUCTS.map((value) => ({ value, label: t(`reserves.product.${value}`) }))}
        />
        <IntervalFields values={values} />
        <SelectField
          name="method"
          label={t('dispatch.need.method')}
          blank={t('dispatch.need.byRules')}
          defaultValue={values.method}
          options={METHODS.map((value) => ({ value, label: t(`dispatch.method.${value}`) }))}
        />
      </div>
      <FieldRow>
        <CheckField name="byTelephone" label={t('dispatch.need.byTelephone')} defaultChecked={!!values.byTelephone} />
      </FieldRow>
    </Form>
  );
}
