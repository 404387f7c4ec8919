'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useTransition } from 'react';

const REFRESH_MS = 600;

export function ProgressBar({ label, percent }: { label: string; percent: number }) {
  return (
    <div className="space-y-2">
      <p role="status" className="flex justify-between font-medium">
        {label}
        <span aria-hidden className="text-muted tabular-nums">{`${percent}%`}</span>
      </p>
      <div
        role="progressbar"
        aria-label={label}
        aria-valuenow={percent}
        className="h-2 overflow-hidden rounded-full bg-line"
      >
        <div
          className="h-full animate-pulse bg-accent transition-[width]"
          style={{ width: `${Math.max(percent, 4)}%` }}
        />
      </div>
    </div>
  );
}

/** Keeps reloading the page's data while a job runs. The job is in the database, so a reload loses nothing. */
export function JobProgress(props: { label: string; percent: number }) {
  const router = useRouter();
  const [refreshing, startRefresh] = useTransition();
  useEffect(() => {
    if (refreshing) return;
    const timer = setInterval(() => startRefresh(() => router.refresh()), REFRESH_MS);
    return () => clearInterval(timer);
  }, [router, refreshing]);
  return <ProgressBar {...props} />;
}
