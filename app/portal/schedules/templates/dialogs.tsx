import { Dialog } from '@/components/ui/dialog';
import { FieldRow, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { addDays, weekdayOf, type Day } from '@/lib/engine/time/days';
import type { listScheduleTemplates } from '@/lib/market/drafts/templates';
import type { Format } from '@/lib/platform/i18n/format';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { removeTemplateAction, setStandingAction, stopStandingAction } from '../actions';
import { WeekdaysField } from './weekdays-field';

export type Template = Awaited<ReturnType<typeof listScheduleTemplates>>['items'][number];

export const WEEK = [1, 2, 3, 4, 5, 6, 7];

/** The name of weekday 1 to 7, taken from the week of any day. */
export const weekdayName = (weekday: number, anyDay: Day, format: Format): string =>
  format.weekday(addDays(anyDay, weekday - weekdayOf(anyDay)));

export async function TemplateDialogs({
  template: { id, name, standing },
  nextDay,
}: {
  template: Template;
  nextDay: Day;
}) {
  const { t, format } = await getLanguage();
  const title = t('nominate.templates.standingTitle', { name });
  const firstDay = standing?.validFrom && standing.validFrom > nextDay ? standing.validFrom : nextDay;
  return (
    <div className="flex justify-end gap-2">
      <Dialog small title={title} trigger={t(`nominate.templates.${standing ? 'changeStanding' : 'makeStanding'}`)}>
        <Form action={setStandingAction} hidden={{ id }} submit={t('nominate.templates.confirmStanding')}>
          <p>{t('nominate.templates.consequence')}</p>
          <WeekdaysField
            label={t('nominate.templates.weekdays')}
            names={WEEK.map((weekday) => weekdayName(weekday, nextDay, format))}
            chosen={standing?.weekdays ?? WEEK}
          />
          <FieldRow>
            <TextField type="date" name="validFrom" label={t('common.validFrom')} defaultValue={firstDay} />
            <TextField
              optional
              type="date"
              name="validTo"
              label={t('common.validTo')}
              defaultValue={standing?.validTo ?? ''}
            />
          </FieldRow>
        </Form>
      </Dialog>
      {standing && (
        <Dialog small title={title} trigger={t('nominate.templates.stop')}>
          <Form action={stopStandingAction} hidden={{ id }} submit={t('nominate.templates.confirmStop')}>
            <p>{t('nominate.templates.stopping')}</p>
          </Form>
        </Dialog>
      )}
      <Dialog small look="danger" title={t('nominate.templates.removeTitle', { name })} trigger={t('common.remove')}>
        <Form
          look="danger"
          action={removeTemplateAction}
          hidden={{ id }}
          submit={t('nominate.templates.confirmRemove')}
        >
          <p>{t('nominate.templates.removing')}</p>
        </Form>
      </Dialog>
    </div>
  );
}
