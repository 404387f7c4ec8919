import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from './link';

interface Props {
  title: string;
  /** One sentence on what the page is for. */
  lead?: ReactNode;
  /** The pages above this one. */
  trail?: { href: string; label: string }[];
  badge?: ReactNode;
  actions?: ReactNode;
}

export function PageHeader({ title, lead, trail, badge, actions }: Props) {
  return (
    <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-3">
      <div className="min-w-0 flex-1 basis-80">
        {trail && (
          <p className="mb-1 flex flex-wrap items-center gap-1 text-muted">
            {trail.map(({ href, label }) => (
              <Link key={href} href={href} className="inline-flex min-h-6 items-center gap-1 hover:text-accent">
                {label}
                <ChevronRight aria-hidden className="size-3.5" />
              </Link>
            ))}
          </p>
        )}
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <h1 className="text-2xl font-semibold tracking-tight wrap-anywhere first-letter:uppercase">{title}</h1>
          {badge}
        </div>
        {lead && <p className="mt-1 max-w-3xl text-muted">{lead}</p>}
      </div>
      {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
    </div>
  );
}
