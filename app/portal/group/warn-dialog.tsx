import { warnAction } from '@/app/_groups/actions';
import { Dialog } from '@/components/ui/dialog';
import { FieldRow, SelectField, TextAreaField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import type { CascadeItem } from '@/lib/market/groups/cascades';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function WarnDialog({ cascade: { id, day, below } }: { cascade: CascadeItem }) {
  const { t } = await getLanguage();
  const ways = (['up', 'down'] as const).map((value) => ({ value, label: t(`groups.cascades.ways.${value}`) }));
  return (
    <Dialog small trigger={t('groups.cascades.warn')} title={t('groups.cascades.warn')}>
      <Form action={warnAction} hidden={{ id }} submit={t('groups.cascades.send')}>
        <p>{t('groups.cascades.warnText', { parties: below.join(', ') })}</p>
        <FieldRow>
          <SelectField name="way" label={t('groups.cascades.way')} options={ways} />
          <TextField name="mw" inputMode="decimal" label={t('groups.cascades.mw')} autoComplete="off" />
        </FieldRow>
        <TextField name="day" type="date" label={t('common.day')} defaultValue={day} />
        <FieldRow>
          <TextField name="from" type="time" label={t('groups.cascades.from')} />
          <TextField
            name="until"
            type="time"
            label={t('groups.cascades.until')}
            hint={t('groups.cascades.untilHint')}
          />
        </FieldRow>
        <TextAreaField name="message" optional rows={2} maxLength={1000} label={t('groups.cascades.message')} />
      </Form>
    </Dialog>
  );
}
