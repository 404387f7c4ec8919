'use client';

import type { Sides } from '@/lib/engine/grid/study/elements';
import { CHECKBOX, ListError, useStudyWords } from './form-parts';

/** A zone that is ticked on one side leaves the other. */
export function SideChoice({
  zones,
  sides,
  onChange,
}: {
  zones: string[];
  sides: Sides;
  onChange(sides: Sides): void;
}) {
  const { say } = useStudyWords();
  function put(zone: string, side: number | null): void {
    const of = (each: 0 | 1) => [...sides[each].filter((other) => other !== zone), ...(each === side ? [zone] : [])];
    onChange([of(0), of(1)]);
  }
  return (
    <>
      <div className="grid gap-4 sm:grid-cols-2">
        {(['homeSide', 'otherSide'] as const).map((name, side) => (
          <fieldset key={name}>
            <legend className="mb-1 font-medium">{say(name)}</legend>
            <div className="flex flex-wrap gap-x-4 gap-y-1">
              {zones.map((zone) => (
                <label key={zone} className="flex min-h-6 items-center gap-1.5">
                  <input
                    type="checkbox"
                    className={CHECKBOX}
                    checked={sides[side]!.includes(zone)}
                    onChange={({ target }) => put(zone, target.checked ? side : null)}
                  />
                  {zone}
                </label>
              ))}
            </div>
          </fieldset>
        ))}
      </div>
      <ListError name="sides" />
    </>
  );
}
