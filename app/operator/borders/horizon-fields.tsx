'use client';

import type { Option } from '@/components/ui/fields';
import { useFieldError } from '@/components/ui/form';

export function HorizonFields({
  label,
  options,
  chosen,
}: {
  label: string;
  options: Option[];
  chosen: readonly string[];
}) {
  const error = useFieldError('horizons');
  return (
    <fieldset>
      <legend className="mb-1 font-medium">{label}</legend>
      <div className="flex flex-wrap gap-x-4 gap-y-1">
        {options.map(({ value, label: name }) => (
          <label key={value} className="flex min-h-6 items-center gap-1.5">
            <input
              type="checkbox"
              name="horizons"
              value={value}
              defaultChecked={chosen.includes(value)}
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
