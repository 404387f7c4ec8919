'use client';

import { ChevronDown, Menu } from 'lucide-react';
import { usePathname } from 'next/navigation';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '../ui/button';
import { Link } from '../ui/link';

export interface NavItem {
  href: string;
  label: string;
  icon?: ReactNode;
  /** A home page, which is not current on the pages below it. */
  exact?: boolean;
}

export interface NavSection {
  label?: string;
  items: NavItem[];
  /** Another role's work: it starts closed, except on its own pages. */
  folded?: boolean;
}

const isAt = (path: string, { href, exact }: NavItem) => path === href || (!exact && path.startsWith(`${href}/`));

export function NavLink(item: NavItem) {
  const { href, label, icon } = item;
  const current = isAt(usePathname(), item);
  return (
    <Link
      href={href}
      aria-current={current ? 'page' : undefined}
      className="flex items-center gap-2.5 rounded-md px-2.5 py-1.5 font-medium lg:[li>&]:py-1 text-muted hover:bg-canvas hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent-strong"
    >
      {icon}
      {label}
    </Link>
  );
}

export function NavGroup({ label, items, folded }: NavSection) {
  const path = usePathname();
  const list = (
    <ul className="space-y-px">
      {items.map((item) => (
        <li key={item.href}>
          <NavLink {...item} />
        </li>
      ))}
    </ul>
  );
  if (!label) return list;
  return (
    <details open={!folded || items.some((item) => isAt(path, item))} className="group">
      <summary className="flex min-h-6 cursor-pointer list-none items-center justify-between px-2.5 text-[11px] font-semibold tracking-wider text-muted uppercase hover:text-ink">
        {label}
        <ChevronDown aria-hidden className="size-3.5 -rotate-90 group-open:rotate-0" />
      </summary>
      {list}
    </details>
  );
}

/** Always open on a wide screen. On a narrow one it opens from a button, and closes on the next page. */
export function Collapsible({ label, brand, children }: { label: string; brand: ReactNode; children: ReactNode }) {
  const path = usePathname();
  const [openOn, setOpenOn] = useState<string | null>(null);
  const open = openOn === path;
  const list = useRef<HTMLDivElement>(null);
  // The staff's list is longer than a laptop's screen.
  useEffect(() => {
    const [current, scroller] = [list.current?.querySelector('[aria-current]'), list.current?.parentElement];
    const below = current ? current.getBoundingClientRect().bottom - innerHeight : 0;
    if (below > 0) scroller?.scrollBy(0, below + 48);
  }, [path]);
  return (
    <>
      <div className="flex h-14 items-center justify-between px-4">
        {brand}
        <span className="lg:hidden">
          <Button aria-expanded={open} onClick={() => setOpenOn(open ? null : path)}>
            <Menu aria-hidden />
            {label}
          </Button>
        </span>
      </div>
      <div ref={list} className={`space-y-3 px-2.5 pt-2 pb-4 lg:block ${open ? '' : 'hidden'}`}>
        {children}
      </div>
    </>
  );
}
