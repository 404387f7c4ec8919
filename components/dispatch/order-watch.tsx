'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useState, useTransition } from 'react';
import { Notice } from '../ui/status';

const PAUSE_MS = 600;
const TIMEOUT_MS = 5000;

/** Reads the page again as soon as the orders differ from those drawn, and says so while the portal cannot be reached. */
export function OrderWatch({ pulse, offline }: { pulse: string; offline: string }) {
  const router = useRouter();
  const [refreshing, startRefresh] = useTransition();
  const [lost, setLost] = useState(false);
  useEffect(() => {
    if (refreshing) return;
    let stopped = false;
    async function ask() {
      const heard: unknown = await fetch('/files/orders/pulse', {
        cache: 'no-store',
        signal: AbortSignal.timeout(TIMEOUT_MS),
      })
        .then((response) => (response.ok ? response.json() : null))
        .catch(() => null);
      if (stopped) return;
      setLost(heard === null);
      if (heard !== null && heard !== pulse) startRefresh(() => router.refresh());
      timer = setTimeout(ask, PAUSE_MS);
    }
    let timer = setTimeout(ask, PAUSE_MS);
    return () => {
      stopped = true;
      clearTimeout(timer);
    };
  }, [pulse, refreshing, router]);
  return lost && <Notice tone="bad">{offline}</Notice>;
}
