import { Dialog } from '@/components/ui/dialog';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import type { ScheduleBoard } from '@/lib/market/schedules/read-board';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { extendGateAction } from './actions';

export async function ExtendDialog({ board: { day, gates, now } }: { board: ScheduleBoard }) {
  const { t, format } = await getLanguage();
  const closed = now.getTime() > gates.dayAhead.closes;
  return (
    <Dialog trigger={t('schedules.extend.trigger')} title={t('schedules.extend.title', { day: format.day(day) })}>
      <Form action={extendGateAction} hidden={{ day }} submit={t('schedules.extend.submit')}>
        <p>
          {t(closed ? 'schedules.extend.reopens' : 'schedules.extend.moves', {
            closes: format.instant(gates.dayAhead.closes),
          })}
        </p>
        <TextField
          name="time"
          label={t('schedules.extend.time')}
          hint={t('schedules.extend.timeHint')}
          maxLength={5}
          autoComplete="off"
        />
        <TextField
          name="reason"
          label={t('schedules.reason')}
          hint={t('schedules.extend.reasonHint')}
          maxLength={500}
          autoComplete="off"
        />
      </Form>
    </Dialog>
  );
}
