'use client';

import { useState, type PointerEvent } from 'react';

/** Where it starts and ends, from 0 to 1, then its time and each line's value, in words. */
export type Reading = [from: number, to: number, time: string, ...values: string[]];

/** Lies over a chart, and shows the values under the pointer or the finger. */
export function ChartReadout({ names, readings }: { names: string[]; readings: Reading[] }) {
  const [at, setAt] = useState<number | null>(null);
  function follow({ currentTarget, clientX }: PointerEvent) {
    const { left, width } = currentTarget.getBoundingClientRect();
    setAt((clientX - left) / width);
  }
  const reading = at === null ? undefined : readings.find(([from, to]) => from <= at && at < to);
  return (
    <div
      className="absolute inset-0 touch-pan-y"
      onPointerDown={follow}
      onPointerMove={follow}
      onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setAt(null)}
    >
      {reading && at !== null && (
        <>
          <div className="absolute inset-y-0 w-px bg-ink/50" style={{ left: `${at * 100}%` }} />
          <div
            className={`absolute top-0 rounded-md border border-line bg-white px-3 py-2 text-xs shadow-md ${at < 0.5 ? 'right-0' : 'left-0'}`}
          >
            <p className="font-semibold">{reading[2]}</p>
            {names.map((name, line) => (
              <p key={name} className="flex justify-between gap-4 tabular-nums">
                <span className="text-muted">{name}</span>
                {reading[line + 3]}
              </p>
            ))}
          </div>
        </>
      )}
    </div>
  );
}
