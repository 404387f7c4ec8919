'use client';

import { useId, type ComponentProps, type ReactNode } from 'react';
import { useFieldError } from './form';
import { useWords } from './words';

interface FieldProps {
  name: string;
  label: string;
  hint?: string;
  optional?: boolean;
}

/** Ties a control to its label, its hint and the server's objection to it. */
function useField({ name, hint, optional }: FieldProps) {
  const id = useId();
  const error = useFieldError(name);
  const control = {
    id,
    name,
    'aria-required': !optional,
    'aria-invalid': error ? true : undefined,
    'aria-describedby': hint || error ? `${id}-notes` : undefined,
  };
  const notes = (hint || error) && (
    <p id={`${id}-notes`} className="mt-1 text-xs text-muted">
      {error && <span className="block font-medium text-bad">{error}</span>}
      {hint}
    </p>
  );
  return { control, notes };
}

function Labelled({ id, label, optional, children }: Omit<FieldProps, 'name'> & { id: string; children: ReactNode }) {
  const words = useWords();
  return (
    <div className="min-w-0">
      <div className="mb-1 flex items-baseline gap-1.5">
        <label htmlFor={id} className="font-medium">
          {label}
        </label>
        {optional && <span className="text-xs text-muted">{words.optional}</span>}
      </div>
      {children}
    </div>
  );
}

export function TextField({ name, label, hint, optional, ...props }: FieldProps & ComponentProps<'input'>) {
  const { control, notes } = useField({ name, label, hint, optional });
  return (
    <Labelled id={control.id} label={label} optional={optional}>
      <input className="control" {...control} {...props} />
      {notes}
    </Labelled>
  );
}

export function TextAreaField({ name, label, hint, optional, ...props }: FieldProps & ComponentProps<'textarea'>) {
  const { control, notes } = useField({ name, label, hint, optional });
  return (
    <Labelled id={control.id} label={label} optional={optional}>
      <textarea className="control" rows={5} {...control} {...props} />
      {notes}
    </Labelled>
  );
}

export interface Option {
  value: string;
  label: string;
}

type SelectProps = FieldProps & ComponentProps<'select'> & { options: Option[]; blank?: string | false };

/** Starts on an empty choice, which `blank` words or leaves out. */
export function SelectField({ name, label, hint, optional, options, blank, ...props }: SelectProps) {
  const { control, notes } = useField({ name, label, hint, optional });
  const words = useWords();
  return (
    <Labelled id={control.id} label={label} optional={optional}>
      <select className="control" {...control} {...props}>
        {blank !== false && <option value="">{blank ?? words.choose}</option>}
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
      {notes}
    </Labelled>
  );
}

export function CheckField({ name, label, hint, ...props }: Omit<FieldProps, 'optional'> & ComponentProps<'input'>) {
  const { control, notes } = useField({ name, label, hint, optional: true });
  return (
    <div className="flex gap-2.5">
      <input type="checkbox" className="mt-0.5 size-4 shrink-0 accent-accent" {...control} {...props} />
      <div>
        <label htmlFor={control.id} className="font-medium">
          {label}
        </label>
        {notes}
      </div>
    </div>
  );
}

/** Fields side by side, as far as there is room. */
export function FieldRow({ children }: { children: ReactNode }) {
  return <div className="grid grid-cols-[repeat(auto-fit,minmax(11rem,1fr))] gap-4">{children}</div>;
}
