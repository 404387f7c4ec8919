import type { Column } from '@/components/ui/table';
import type { ScheduleBoard } from '@/lib/market/schedules/read-board';
import type { Language } from '@/lib/platform/i18n/translator';

type Sender = { inForce: Omit<NonNullable<ScheduleBoard['borders'][number]['inForce']>, 'border'> | null };

export const versionColumn = ({ t, format }: Language): Column<Sender> => ({
  heading: t('schedules.board.inForce'),
  cell: ({ inForce }) =>
    inForce
      ? t('schedules.board.version', {
          version: String(inForce.version),
          time: format.instant(inForce.receivedAt),
          channel: t(`schedules.channel.${inForce.channel}`),
        })
      : '–',
});
