'use client';

import { use, useState, type ReactNode } from 'react';
import { Button, ButtonLink } from '@/components/ui/button';
import { DialogContext } from '@/components/ui/dialog';
import { Form } from '@/components/ui/form';
import type { FormAction } from '@/components/ui/form-state';
import { Notice } from '@/components/ui/status';

interface Props {
  /** Answers with the codes as its secret, one a line. */
  action: FormAction;
  submit: string;
  words: Record<'title' | 'lead' | 'download' | 'kept', string>;
  /** Where to go afterwards. A dialog closes instead. */
  next?: string;
  children: ReactNode;
}

/** A form that gives way to the recovery codes it has made. */
export function RecoveryCodesForm({ action, submit, words, next, children }: Props) {
  const [codes, setCodes] = useState<string>();
  // The page is drawn anew once the codes are made, and by then no longer knows why the user came.
  const [destination] = useState(next);
  const closeDialog = use(DialogContext);

  const keepCodes: FormAction = async (previous, form) => {
    const state = await action(previous, form);
    if (state.status === 'done') setCodes(state.secret);
    return state;
  };

  if (!codes) {
    return (
      <Form action={keepCodes} submit={submit}>
        {children}
      </Form>
    );
  }
  return (
    <>
      <Notice tone="good" title={words.title}>
        {words.lead}
      </Notice>
      <ul
        aria-label={words.title}
        className="grid gap-x-2 gap-y-1.5 rounded-md bg-canvas p-3 font-mono whitespace-nowrap sm:grid-cols-2"
      >
        {codes.split('\n').map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <div className="flex flex-wrap items-center gap-4">
        {destination ? (
          <ButtonLink look="primary" href={destination}>
            {words.kept}
          </ButtonLink>
        ) : (
          <Button look="primary" onClick={closeDialog ?? undefined}>
            {words.kept}
          </Button>
        )}
        <a
          className="link"
          download="ost-portal-recovery-codes.txt"
          href={`data:text/plain,${encodeURIComponent(`${codes}\n`)}`}
        >
          {words.download}
        </a>
      </div>
    </>
  );
}
