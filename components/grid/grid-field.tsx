'use client';

import { useFieldError } from '../ui/form';
import type { GridValues } from './model';
import { PeriodGrid, type PeriodGridProps } from './period-grid';
import { useUndoable } from './use-undoable';

interface Props extends Omit<PeriodGridProps, 'values' | 'onChange' | 'history'> {
  name: string;
  defaultValues?: GridValues;
}

/** A grid in a `Form`. It sends JSON under its name: each editable column's cells, by the column's key. */
export function GridField({ name, defaultValues = {}, ...props }: Props) {
  const history = useUndoable(defaultValues);
  const error = useFieldError(name);
  const sent = props.columns
    .filter(({ cells }) => !cells)
    .map(({ key }) => [key, props.rows.map((_, row) => history.value[key]?.[row] ?? '')]);
  return (
    <div className="space-y-2">
      <input type="hidden" name={name} value={JSON.stringify(Object.fromEntries(sent))} />
      <PeriodGrid {...props} values={history.value} onChange={history.set} history={history} />
      {error && <p className="font-medium text-bad">{error}</p>}
    </div>
  );
}
