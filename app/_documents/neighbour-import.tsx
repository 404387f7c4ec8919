import { load, userMay } from '@/app/_lib/caller';
import { Dialog } from '@/components/ui/dialog';
import { SelectField, TextField } from '@/components/ui/fields';
import type { Day } from '@/lib/engine/time/days';
import { listBordersOfDay } from '@/lib/market/documents/list-borders';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { UploadForm } from './upload-form';
import { uploadProps } from './upload-words';

/** For staff, when a neighbour has sent its values by mail. */
export async function NeighbourImport({ day }: { day: Day }) {
  if (!(await userMay('schedules.manage'))) return null;
  const { t } = await getLanguage();
  const borders = await load(listBordersOfDay, { day });
  if (borders.length === 0) return null;
  return (
    <Dialog trigger={t('exchange.files.import')} title={t('exchange.files.import')}>
      <UploadForm url="/files/schedules/import" hidden={{ day }} archive="/operator/documents" {...uploadProps(t)}>
        <SelectField
          name="border"
          label={t('exchange.files.border')}
          options={borders.map(({ code, name }) => ({ value: code, label: `${code}, ${name}` }))}
        />
        <TextField
          name="reason"
          label={t('exchange.files.reason')}
          hint={t('exchange.files.reasonHint')}
          maxLength={500}
        />
      </UploadForm>
    </Dialog>
  );
}
