'use client';

import type { Option } from '../ui/fields';
import { useFieldError } from '../ui/form';

/** Any number of choices under one name. */
export function CheckGroup({
  name,
  label,
  hint,
  options,
}: {
  name: string;
  label: string;
  hint?: string;
  options: Option[];
}) {
  const error = useFieldError(name);
  return (
    <fieldset>
      <legend className="mb-1 font-medium">{label}</legend>
      <div className="flex flex-wrap gap-x-5 gap-y-1">
        {options.map(({ value, label: text }) => (
          <label key={value} className="flex min-h-6 items-center gap-2">
            <input
              type="checkbox"
              name={name}
              value={value}
              aria-invalid={error ? true : undefined}
              className="size-4 accent-accent"
            />
            {text}
          </label>
        ))}
      </div>
      {error && <p className="mt-1 text-xs font-medium text-bad">{error}</p>}
      {hint && <p className="mt-1 text-xs text-muted">{hint}</p>}
    </fieldset>
  );
}
