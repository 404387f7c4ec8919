import { describeValue } from '@/components/rules/describe-value';
import { Dialog } from '@/components/ui/dialog';
import { FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/status';
import { PARAMETERS, type ParameterName } from '@/lib/engine/rules/catalogue';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { setParameterAction } from './actions';

async function ValueField({ name }: { name: ParameterName }) {
  const language = await getLanguage();
  const { t } = language;
  const { type } = PARAMETERS[name];
  if (type.kind === 'choice') {
    const options = type.choices.map((value) => ({ value, label: describeValue({ name, value }, language) }));
    return <SelectField name="value" label={t('rules.value')} options={options} />;
  }
  if (type.kind === 'time')
    return <TextField name="value" type="time" label={t('rules.value')} hint={t('common.marketTime')} />;
  // Without a thousands separator, as the value itself must be typed.
  const range = { min: String(type.min), max: String(type.max) };
  return (
    <TextField
      name="value"
      label={type.unit === 'MW' ? `${t('rules.value')}, MW` : t('rules.value')}
      hint={t(type.unit === 'workingDays' ? 'rules.change.wholeRange' : 'rules.change.range', range)}
      inputMode="decimal"
      autoComplete="off"
    />
  );
}

export async function NewValue({ name }: { name: ParameterName }) {
  const { t } = await getLanguage();
  const firstDayHint = PARAMETERS[name].wholeMonths && t('rules.change.firstOfMonth');
  return (
    <Dialog look="primary" trigger={t('rules.change.title')} title={t(`parameters.${name}`)}>
      <Form action={setParameterAction} submit={t('common.save')} hidden={{ name }}>
        <ValueField name={name} />
        <FieldRow>
          <TextField name="validFrom" type="date" label={t('rules.change.firstDay')} hint={firstDayHint} />
          <TextField
            name="validTo"
            type="date"
            label={t('rules.change.lastDay')}
            hint={t('rules.change.lastDayHint')}
            optional
          />
        </FieldRow>
        <TextField name="basis" label={t('rules.basis')} hint={t('rules.change.basisHint')} />
        <Notice>{t('rules.change.consequence')}</Notice>
      </Form>
    </Dialog>
  );
}
