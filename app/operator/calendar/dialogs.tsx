import { Dialog } from '@/components/ui/dialog';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/status';
import type { Day } from '@/lib/engine/time/days';
import type { Eid } from '@/lib/market/rules/name-holidays';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { decideHolidayAction, settleEidAction } from './actions';

export async function AddDayOff() {
  const { t } = await getLanguage();
  return (
    <Dialog look="primary" trigger={t('rules.calendar.add')} title={t('rules.calendar.add')}>
      <Form action={decideHolidayAction} submit={t('common.save')} hidden={{ holiday: 'true' }}>
        <TextField name="day" type="date" label={t('common.day')} />
        <TextField name="name" label={t('rules.calendar.addName')} autoComplete="off" />
        <Notice>{t('rules.calendar.consequence')}</Notice>
      </Form>
    </Dialog>
  );
}

export async function StrikeDayOff({ day }: { day: Day }) {
  const { t, format } = await getLanguage();
  const title = t('rules.calendar.strikeTitle', { day: format.day(day) });
  return (
    <Dialog small look="quiet" trigger={t('rules.calendar.strike')} title={title}>
      <Form
        action={decideHolidayAction}
        look="danger"
        submit={t('rules.calendar.strike')}
        hidden={{ day, holiday: 'false' }}
      >
        <TextField name="name" label={t('rules.basis')} autoComplete="off" />
        <Notice>{t('rules.calendar.consequence')}</Notice>
      </Form>
    </Dialog>
  );
}

export async function SettleEid({ name, estimate, day, estimated }: Eid) {
  const { t } = await getLanguage();
  const look = estimated ? 'secondary' : 'quiet';
  return (
    <Dialog small look={look} trigger={t('rules.calendar.settle')} title={t(`rules.holiday.${name}`)}>
      <Form action={settleEidAction} submit={t('common.save')} hidden={{ estimate }}>
        <TextField name="day" type="date" label={t('rules.calendar.decreedDay')} defaultValue={day} />
        <TextField name="basis" label={t('rules.basis')} autoComplete="off" />
        <Notice>{t('rules.calendar.consequence')}</Notice>
      </Form>
    </Dialog>
  );
}
