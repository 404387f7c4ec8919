'use client';

import { openingAt, type Gates } from '@/lib/engine/schedules/gates';
import { QUARTER_MS } from '@/lib/engine/schedules/lines';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { dayAt, startOfDay, timeAt, type PeriodMinutes } from '@/lib/engine/time/market-time';
import { createFormat } from '@/lib/platform/i18n/format';
import { editor } from '@/lib/platform/i18n/messages/nominate/editor';
import { Countdown } from '../live/countdown';
import { useMessages } from '../live/use-messages';
import { useWords } from '../ui/words';

/** The next thing that happens to a day's gates, and when. */
function nextEvent(gates: Gates, now: number, minutes: PeriodMinutes) {
  const { phase, process, firstOpen } = openingAt(gates, now, minutes);
  if (phase === 'notOpen') return { name: 'opens', at: gates.dayAhead.opens } as const;
  if (phase === 'dayAhead') return { name: 'closes', at: gates.dayAhead.closes } as const;
  if (phase === 'between') return { name: 'intradayOpens', at: gates.intraday.opens } as const;
  if (!process) return null;
  const start = startOfDay(gates.day) + (firstOpen * minutes * QUARTER_MS) / 15;
  const at = Math.min(start - gates.leadMinutes * MINUTE_MS, gates.intraday.closes);
  return { name: 'periodCloses', at, start } as const;
}

interface Props {
  gates: Gates;
  now: Date;
  minutes?: PeriodMinutes;
}

/** `Day-ahead gate closes at 14:00, in 1:04:09` */
export function GateClock({ gates, now, minutes = 60 }: Props) {
  const say = useMessages(editor);
  const { locale } = useWords();
  const nowMs = now.getTime();
  const event = nextEvent(gates, nowMs, minutes) ?? nextEvent(gates, nowMs, 15);
  if (!event) return <span>{say('gate.closed')}</span>;
  const when =
    dayAt(event.at) === dayAt(nowMs)
      ? say('gate.at', { time: timeAt(event.at) })
      : say('gate.on', { time: createFormat(locale).instant(event.at) });
  return (
    <span>
      {say(`gate.${event.name}`, { when, start: event.start ? timeAt(event.start) : '' })}{' '}
      <Countdown until={event.at} now={now} />
    </span>
  );
}
