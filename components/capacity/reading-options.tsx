import { getLanguage } from '@/lib/platform/i18n/request-language';
import { FieldRow, SelectField, TextField } from '../ui/fields';

/** What the sender can say where a table does not settle its own reading. */
export async function ReadingOptions() {
  const { t } = await getLanguage();
  const choices = {
    dateOrder: { dmy: t('capacity.table.dmy'), mdy: t('capacity.table.mdy') },
    decimalMark: { '.': t('capacity.table.point'), ',': t('capacity.table.comma') },
    encoding: { 'windows-1250': 'Windows-1250', 'windows-1252': 'Windows-1252' },
  };
  return (
    <details>
      <summary className="min-h-6 cursor-pointer text-accent">{t('capacity.table.options')}</summary>
      <div className="mt-3">
        <FieldRow>
          {(['dateOrder', 'decimalMark', 'encoding'] as const).map((name) => (
            <SelectField
              key={name}
              optional
              name={name}
              label={t(`capacity.table.${name}`)}
              blank={t('capacity.table.detect')}
              options={Object.entries(choices[name]).map(([value, label]) => ({ value, label }))}
            />
          ))}
          <TextField optional name="sheet" label={t('capacity.table.sheet')} autoComplete="off" />
        </FieldRow>
      </div>
    </details>
  );
}
