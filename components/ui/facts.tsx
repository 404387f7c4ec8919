import type { ReactNode } from 'react';

export interface Fact {
  label: string;
  value: ReactNode;
  note?: ReactNode;
}

/** The few figures that a page is about, in a row. */
export function Figures({ items }: { items: Fact[] }) {
  return (
    <dl className="flex flex-wrap gap-px overflow-hidden rounded-lg border border-line bg-line">
      {items.map(({ label, value, note }) => (
        <div key={label} className="flex-1 basis-52 bg-white px-4 py-3.5">
          <dt className="text-muted">{label}</dt>
          <dd className="mt-1 text-xl font-semibold tracking-tight tabular-nums">{value}</dd>
          {note && <dd className="mt-0.5 text-xs text-muted tabular-nums">{note}</dd>}
        </div>
      ))}
    </dl>
  );
}

/** Labels and values, one pair a line. */
export function Facts({ items }: { items: Fact[] }) {
  return (
    <dl className="divide-y divide-line">
      {items.map(({ label, value, note }, index) => (
        <div key={index} className="flex items-baseline justify-between gap-4 py-2 first:pt-0 last:pb-0">
          <dt className="text-muted">{label}</dt>
          <dd className="text-right font-medium tabular-nums wrap-anywhere">
            {value}
            {note && <span className="block text-xs font-normal text-muted">{note}</span>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
