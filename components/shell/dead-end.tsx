import type { ReactNode } from 'react';

/** A page that cannot be shown, and the way on from there. */
export function DeadEnd({ title, text, children }: { title: string; text: string; children: ReactNode }) {
  return (
    <main id="main" className="mx-auto flex max-w-md flex-col items-center gap-3 px-4 py-24 text-center">
      <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
      <p className="mb-2 text-muted">{text}</p>
      {children}
    </main>
  );
}
