'use client';

import { CheckField } from '@/components/ui/fields';
import { useFieldError } from '@/components/ui/form';

interface Props {
  legend: string;
  scopes: { value: string; label: string; hint: string }[];
}

/** Each box has a name of its own, so that an objection to the choice shows once, below them all. */
export function ScopeFields({ legend, scopes }: Props) {
  const error = useFieldError('scopes');
  return (
    <fieldset className="space-y-2">
      <legend className="mb-1 font-medium">{legend}</legend>
      {scopes.map(({ value, label, hint }) => (
        <CheckField key={value} name={value} label={label} hint={hint} defaultChecked={value === 'read'} />
      ))}
      {error && <p className="text-xs font-medium text-bad">{error}</p>}
    </fieldset>
  );
}
