'use client';

import { useRef, useState, type FocusEvent, type ReactNode } from 'react';
import { useWords } from '@/components/ui/words';

interface Props {
  save(form: FormData): Promise<string | null>;
  note: string;
  children: ReactNode;
}

/** Saves the form that it stands in whenever a changed field is left. */
export function Autosave({ save, note, children }: Props) {
  const changed = useRef(false);
  const [fault, setFault] = useState<string | null>(null);
  const words = useWords();

  async function leave({ currentTarget }: FocusEvent<HTMLElement>) {
    const form = currentTarget.closest('form');
    if (!changed.current || !form) return;
    changed.current = false;
    const answer = await save(new FormData(form)).catch(() => words.fault);
    if (answer) changed.current = true;
    setFault(answer);
  }

  return (
    <div className="space-y-3" onChange={() => (changed.current = true)} onBlur={leave}>
      {children}
      <p role="status" className={`text-xs ${fault ? 'font-medium text-bad' : 'text-muted'}`}>
        {fault ?? note}
      </p>
    </div>
  );
}
