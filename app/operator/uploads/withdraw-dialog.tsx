import { withdrawAction } from '@/app/_uploads/actions';
import { Dialog } from '@/components/ui/dialog';
import { FieldRow, SelectField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { WITHDRAWABLE_KINDS } from '@/lib/market/uploads/withdraw-values';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function WithdrawDialog() {
  const { t } = await getLanguage();
  const kinds = WITHDRAWABLE_KINDS.map((value) => ({ value, label: t(`files.kinds.${value}.name`) }));
  return (
    <Dialog trigger={t('uploads.withdraw.title')} title={t('uploads.withdraw.title')}>
      <p>{t('uploads.withdraw.help')}</p>
      <Form action={withdrawAction} submit={t('uploads.withdraw.submit')} look="danger">
        <SelectField name="kind" label={t('uploads.content')} options={kinds} />
        <TextField name="subject" label={t('uploads.withdraw.subject')} hint={t('uploads.withdraw.subjectHint')} />
        <FieldRow>
          <TextField name="first" type="date" label={t('common.validFrom')} />
          <TextField name="last" type="date" label={t('common.validTo')} />
        </FieldRow>
        <TextField name="reason" label={t('uploads.reason')} />
      </Form>
    </Dialog>
  );
}
