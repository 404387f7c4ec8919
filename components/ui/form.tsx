'use client';

import { LoaderCircle } from 'lucide-react';
import { createContext, startTransition, use, useActionState, useEffect, useRef, type ReactNode } from 'react';
import { Button, type ButtonStyle } from './button';
import { DialogContext } from './dialog';
import type { FormAction, FormState } from './form-state';
import { Notice } from './status';
import { useWords } from './words';

const StateContext = createContext<FormState>({ status: 'new' });

export function useFieldError(name: string): string {
  const state = use(StateContext);
  const errors = state.status === 'refused' ? state.errors.filter(({ field }) => field === name) : [];
  return errors.map(({ text }) => text).join(' ');
}

interface Props extends ButtonStyle {
  action: FormAction;
  /** The button's words: what will happen. */
  submit: string;
  /** Sent along unseen, such as the id of what is being changed. */
  hidden?: Record<string, string>;
  /** Empty the fields after success, for a form that adds something. */
  resets?: boolean;
  children?: ReactNode;
}

function Answer({ state }: { state: FormState }) {
  const words = useWords();
  if (state.status === 'refused') {
    const general = state.errors.filter(({ field }) => !field).map(({ text }) => text);
    return (
      <Notice tone="bad" title={words.refused}>
        {[...general, ...(general.length < state.errors.length ? [words.marked] : [])].map((text, index) => (
          <p key={index}>{text}</p>
        ))}
      </Notice>
    );
  }
  if (state.status !== 'done' || !state.notice) return null;
  return (
    <Notice tone="good">
      {state.notice}
      {state.secret && (
        <code className="mt-2 block rounded bg-white p-2 text-xs text-ink select-all">{state.secret}</code>
      )}
    </Notice>
  );
}

/** A refused form keeps what was typed, and moves to the first field at fault. In a dialog, success closes it. */
export function Form({ action, submit, hidden = {}, resets, look = 'primary', small, children }: Props) {
  const [state, dispatch, pending] = useActionState(action, { status: 'new' });
  const form = useRef<HTMLFormElement>(null);
  const closeDialog = use(DialogContext);
  const words = useWords();

  useEffect(() => {
    if (state.status === 'refused') form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
    if (state.status !== 'done') return;
    if (resets) form.current?.reset();
    if (!state.secret) closeDialog?.();
  }, [state, resets, closeDialog]);

  // A second press would make another secret, and take this one off the screen.
  if (closeDialog && state.status === 'done' && state.secret) {
    return (
      <>
        <Answer state={state} />
        <Button autoFocus onClick={closeDialog}>
          {words.close}
        </Button>
      </>
    );
  }

  return (
    <form
      ref={form}
      noValidate
      action={dispatch}
      className="space-y-4"
      onSubmit={(event) => {
        // Left to `action`, React would empty the fields whatever the answer.
        event.preventDefault();
        const data = new FormData(event.currentTarget);
        if (!pending) startTransition(() => dispatch(data));
      }}
    >
      {Object.entries(hidden).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <StateContext value={state}>{children}</StateContext>
      <Answer state={state} />
      <div className="flex flex-wrap gap-2">
        <Button type="submit" look={look} small={small} aria-busy={pending}>
          {pending && <LoaderCircle aria-hidden className="animate-spin" />}
          {submit}
        </Button>
        {closeDialog && <Button onClick={closeDialog}>{words.cancel}</Button>}
      </div>
    </form>
  );
}
