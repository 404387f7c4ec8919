import { use, useId, useState } from 'react';
import { hasPower } from '@/lib/engine/schedules/lines';
import { isFlow, isTrade, keyOf, SCHEDULE_KINDS, type ScheduleKind } from '@/lib/engine/schedules/schedule';
import type { ScheduleDay } from '@/lib/market/schedules/read-day';
import { editor } from '@/lib/platform/i18n/messages/nominate/editor';
import { schedules } from '@/lib/platform/i18n/messages/schedules';
import { useMessages } from '../live/use-messages';
import { Button } from '../ui/button';
import { DialogContext } from '../ui/dialog';
import { SelectField } from '../ui/fields';
import { useWords } from '../ui/words';

interface Props {
  view: ScheduleDay;
  present: readonly string[];
  onAdd(key: string): void;
}

/** The body of a dialog. */
export function AddSeries({ view, present, onAdd }: Props) {
  const say = useMessages(editor);
  const term = useMessages(schedules);
  const words = useWords();
  const close = use(DialogContext);
  const group = useId();
  const [kind, setKind] = useState<ScheduleKind>('sale');
  const isNew = (each: ScheduleKind, counterparty: string) => !present.includes(keyOf({ kind: each, counterparty }));
  const needsRights = (code: string) =>
    isFlow(kind) &&
    !view.facts.freeBorders.includes(code) &&
    !hasPower(view.facts.rights[keyOf({ kind, counterparty: code })]);
  const options = (isTrade(kind) ? view.counterparties : view.borders)
    .filter(({ code }) => isNew(kind, code))
    .map(({ code, name }) => ({
      value: code,
      label: `${code} · ${name}${needsRights(code) ? ` (${say('rights.none')})` : ''}`,
    }));

  return (
    <form
      className="space-y-4"
      onSubmit={(event) => {
        event.preventDefault();
        const counterparty = String(new FormData(event.currentTarget).get('counterparty') ?? '');
        close?.();
        onAdd(keyOf({ kind, counterparty }));
      }}
    >
      <fieldset className="grid grid-cols-2 gap-2">
        <legend className="mb-1 font-medium">{say('add.kind')}</legend>
        {SCHEDULE_KINDS.map((each) => (
          <label
            key={each}
            className="flex min-h-9 items-center gap-2 rounded-md border border-line px-2.5 has-checked:border-accent has-checked:bg-accent-soft has-disabled:text-muted"
          >
            <input
              type="radio"
              name={group}
              checked={each === kind}
              disabled={!isNew(each, '')}
              onChange={() => setKind(each)}
              className="size-4 accent-accent"
            />
            {term(`kind.${each}`)}
          </label>
        ))}
      </fieldset>
      {(isTrade(kind) || isFlow(kind)) && (
        <SelectField
          key={kind}
          required
          name="counterparty"
          label={say(isTrade(kind) ? 'add.counterparty' : 'add.border')}
          options={options}
        />
      )}
      <div className="flex gap-2">
        <Button type="submit" look="primary">
          {say('add.confirm')}
        </Button>
        <Button onClick={() => close?.()}>{words.cancel}</Button>
      </div>
    </form>
  );
}
