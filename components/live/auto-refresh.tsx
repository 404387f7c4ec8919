'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useTransition } from 'react';

/** Next answers a failed refresh by loading the page anew, which would lose what is typed. So ask first. */
const serverAnswers = (signal: AbortSignal): Promise<boolean> =>
  fetch('/api/health', { cache: 'no-store', signal }).then(
    ({ ok }) => ok,
    () => false,
  );

/** Reads the page's data again every few seconds while it is in view. Focus, scroll and what is typed all stay. */
export function AutoRefresh({ seconds = 5 }: { seconds?: number }) {
  const router = useRouter();
  const [refreshing, startRefresh] = useTransition();
  useEffect(() => {
    if (refreshing) return;
    const stop = new AbortController();
    async function refresh() {
      if (!document.hidden && (await serverAnswers(stop.signal))) startRefresh(() => router.refresh());
    }
    const timer = setInterval(refresh, seconds * 1000);
    document.addEventListener('visibilitychange', refresh, { signal: stop.signal });
    return () => {
      clearInterval(timer);
      stop.abort();
    };
  }, [refreshing, router, seconds]);
  return null;
}
