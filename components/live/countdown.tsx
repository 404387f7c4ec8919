'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useRef } from 'react';
import { grid } from '@/lib/platform/i18n/messages/nominate/grid';
import { useMarketTime } from './market-now';
import { useMessages } from './use-messages';

const URGENT_SECONDS = 15 * 60;
const two = (value: number): string => String(value).padStart(2, '0');

interface Props {
  until: Date | number;
  /** The market's time, from the query that gave `until`. */
  now: Date | number;
}

/** `1:04:09`, red in the last quarter of an hour. Once the instant has passed, the page's data is read again. */
export function Countdown({ until, now }: Props) {
  const say = useMessages(grid);
  const router = useRouter();
  const left = useMarketTime(now, (marketMs) => Math.max(-1, Math.floor((Number(until) - marketMs) / 1000)));
  const passed = left < 0;
  const wasRunning = useRef(false);
  useEffect(() => {
    if (passed && wasRunning.current) router.refresh();
    wasRunning.current = !passed;
  }, [passed, router]);

  const seconds = Math.max(0, left);
  const hours = Math.floor(seconds / 3600);
  const text =
    hours >= 48
      ? say('days', { days: Math.floor(hours / 24), hours: hours % 24 })
      : `${hours}:${two(Math.floor(seconds / 60) % 60)}:${two(seconds % 60)}`;
  // Without a label, a timer is left out of the name of a link that it stands in.
  return (
    <span
      role="timer"
      aria-label={text}
      className={`font-semibold tabular-nums ${seconds < URGENT_SECONDS ? 'text-bad' : ''}`}
    >
      {text}
    </span>
  );
}
