import { ChangeDialog } from '@/app/_lib/register-parts';
import { Card } from '@/components/ui/card';
import type { ProfileFactor } from '@/lib/engine/month/profiles';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { removeShapeAction, saveShapeAction } from '../actions';
import { FactorsField } from '../shape-fields';

interface Props {
  id: string;
  shapes: ProfileFactor[];
  shownMonth: number;
  inUse: boolean;
}

/** The shapes that bear on the month in the chart. */
export async function ShapesCard({ id, shapes, shownMonth, inUse }: Props) {
  const { t, format } = await getLanguage();
  const shown = shapes.filter(({ month }) => month === null || month === shownMonth);
  return (
    <Card flush title={t('registers.profiles.shapes')} lead={t('registers.profiles.shapesLead')}>
      <ul className="divide-y divide-line">
        {shown.map(({ month, dayType, hours }) => {
          const hidden = { id, month: String(month ?? ''), dayType: dayType ?? '' };
          const shape = [
            month ? format.monthOfYear(month) : t('registers.profiles.everyMonth'),
            t(dayType ? `registers.profiles.dayTypes.${dayType}` : 'registers.profiles.everyDayType'),
          ].join(' · ');
          return (
            <li key={shape} className="flex items-center px-4 py-2">
              <span className="flex-1 first-letter:uppercase">{shape}</span>
              {inUse && (
                <ChangeDialog
                  small
                  look="quiet"
                  trigger={t('common.edit')}
                  title={shape}
                  action={saveShapeAction}
                  hidden={hidden}
                >
                  <p>{t('registers.profiles.saveText')}</p>
                  <FactorsField hours={hours} />
                </ChangeDialog>
              )}
              {inUse && shapes.length > 1 && (
                <ChangeDialog
                  small
                  look="danger"
                  trigger={t('common.remove')}
                  title={t('registers.profiles.removeShape')}
                  action={removeShapeAction}
                  hidden={hidden}
                >
                  <p>{t('registers.profiles.removeConsequence', { shape })}</p>
                </ChangeDialog>
              )}
            </li>
          );
        })}
      </ul>
    </Card>
  );
}
