import type { ReactNode } from 'react';

interface Props {
  title?: string;
  lead?: ReactNode;
  actions?: ReactNode;
  /** For a table or a list that runs to the card's edges. */
  flush?: boolean;
  children: ReactNode;
}

export function Card({ title, lead, actions, flush, children }: Props) {
  return (
    <section className="min-w-0 overflow-hidden rounded-lg border border-line bg-white">
      {title && (
        <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 border-b border-line px-4 py-3">
          <div className="min-w-0 flex-1 basis-56">
            <h2 className="font-semibold first-letter:uppercase">{title}</h2>
            {lead && <p className="mt-0.5 text-muted">{lead}</p>}
          </div>
          {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
        </div>
      )}
      <div className={flush ? undefined : 'space-y-4 p-4'}>{children}</div>
    </section>
  );
}

/** The main matter of a page, with something narrower beside it. */
export function Split({ children }: { children: ReactNode }) {
  return <div className="grid grid-cols-1 items-start gap-5 xl:grid-cols-[minmax(0,1fr)_22rem]">{children}</div>;
}

export function Stack({ children }: { children: ReactNode }) {
  return <div className="min-w-0 space-y-5">{children}</div>;
}
