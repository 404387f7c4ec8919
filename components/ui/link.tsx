'use client';

import NextLink, { useLinkStatus } from 'next/link';
import type { ComponentProps } from 'react';

function Loading() {
  const { pending } = useLinkStatus();
  return pending ? <span aria-hidden className="fixed inset-x-0 top-0 z-50 h-0.5 animate-pulse bg-accent" /> : null;
}

/**
 * Every page reads the database, so none is fetched ahead. A bar shows that one is on its way; a `loading` file
 * would do that too, but would start the response before a page can answer 403 or 404.
 */
export function Link({ children, className = 'link', ...props }: ComponentProps<typeof NextLink>) {
  return (
    <NextLink prefetch={false} className={className} {...props}>
      {children}
      <Loading />
    </NextLink>
  );
}
