'use client';

import { createContext, useCallback, useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { Button, type ButtonStyle } from './button';

/** Closes the dialog that a component stands in. */
export const DialogContext = createContext<(() => void) | null>(null);

interface Props extends ButtonStyle {
  /** On the button that opens it. */
  trigger: ReactNode;
  title: string;
  children: ReactNode;
}

/** A short form, or the consequence of a step that cannot be undone, above the page. */
export function Dialog({ trigger, title, look, small, children }: Props) {
  const [open, setOpen] = useState(false);
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const close = useCallback(() => dialog.current?.close(), []);
  useEffect(() => {
    if (open) dialog.current?.showModal();
  }, [open]);

  return (
    <>
      <Button look={look} small={small} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {trigger}
      </Button>
      {open && (
        <dialog
          ref={dialog}
          aria-labelledby={titleId}
          onClose={() => setOpen(false)}
          className="m-auto w-[32rem] max-w-[calc(100vw-2rem)] space-y-4 rounded-lg bg-white p-5 text-left text-sm font-normal whitespace-normal text-ink shadow-xl backdrop:bg-ink/40"
        >
          <h2 id={titleId} className="text-lg font-semibold wrap-anywhere">
            {title}
          </h2>
          <DialogContext value={close}>{children}</DialogContext>
        </dialog>
      )}
    </>
  );
}
