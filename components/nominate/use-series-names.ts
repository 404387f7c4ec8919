import { nameOf } from '@/lib/engine/schedules/schedule';
import { schedules } from '@/lib/platform/i18n/messages/schedules';
import { useMessages } from '../live/use-messages';

/** From a series' key: `Sale to ZANA`. */
export function useSeriesNames(): (key: string) => string {
  const say = useMessages(schedules);
  return (key) => {
    const { kind, counterparty } = nameOf(key);
    return say(`series.${kind}`, { counterparty });
  };
}
