'use client';

import { useFieldError } from '@/components/ui/form';

export function WeekdaysField({ label, names, chosen }: { label: string; names: string[]; chosen: number[] }) {
  const error = useFieldError('weekdays');
  return (
    <fieldset>
      <legend className="mb-1 font-medium">{label}</legend>
      <div className="flex flex-wrap gap-x-3">
        {names.map((name, index) => (
          <label key={name} className="flex min-h-7 items-center gap-1.5">
            <input
              type="checkbox"
              name="weekdays"
              value={index + 1}
              defaultChecked={chosen.includes(index + 1)}
              aria-invalid={error ? true : undefined}
              className="size-4 accent-accent"
            />
            {name}
          </label>
        ))}
      </div>
      {error && <p className="mt-1 text-xs font-medium text-bad">{error}</p>}
    </fieldset>
  );
}
