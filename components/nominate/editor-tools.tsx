import { Bookmark, Copy, Plus } from 'lucide-react';
import type { Schedule } from '@/lib/engine/schedules/schedule';
import { addDays } from '@/lib/engine/time/days';
import type { DraftDesk } from '@/lib/market/drafts/drafts';
import type { ScheduleDay } from '@/lib/market/schedules/read-day';
import { editor } from '@/lib/platform/i18n/messages/nominate/editor';
import { useMessages } from '../live/use-messages';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { CheckField, SelectField, TextField } from '../ui/fields';
import { Form } from '../ui/form';
import type { FormAction } from '../ui/form-state';
import { useWords } from '../ui/words';
import { AddSeries } from './add-series';
import { orElse, type CopyAction } from './answers';
import type { Editing } from './use-work';
import { fitsHours, inPeriodsOf, scheduleToSend, withSeries, workOf } from './work';

export interface ToolActions {
  copy: CopyAction;
  saveTemplate?: FormAction;
}

interface Props {
  view: ScheduleDay;
  desk?: DraftDesk;
  editing: Editing;
  actions: ToolActions;
  onAdded(key: string): void;
  /** Says what a tool did. */
  onDone(text: string): void;
}

export function EditorTools({ view, desk, editing, actions, onAdded, onDone }: Props) {
  const say = useMessages(editor);
  const words = useWords();
  const { work, quarters } = editing;
  const { day } = view;
  const party = view.party.code;
  const { saveTemplate } = actions;

  function take(schedule: Schedule) {
    editing.set(workOf(schedule));
    onDone(say('copy.done'));
  }

  const copyFrom =
    (name: 'day' | 'template'): FormAction =>
    async (_, form) => {
      const value = String(form.get(name));
      const source = name === 'day' ? { day: value } : { template: value };
      const answer = await orElse(actions.copy({ to: day, for: party, ...source }), words.fault);
      if (answer.objections)
        return { status: 'refused', errors: answer.objections.map(({ text }) => ({ field: name, text })) };
      take(answer.result);
      return { status: 'done' };
    };

  return (
    <>
      <Dialog
        small
        title={say('add.title')}
        trigger={
          <>
            <Plus aria-hidden />
            {say('add.title')}
          </>
        }
      >
        <AddSeries
          view={view}
          present={Object.keys(work.values)}
          onAdd={(key) => {
            editing.set(withSeries(work, [key], quarters));
            onAdded(key);
          }}
        />
      </Dialog>
      <Dialog
        small
        title={say('copy.title')}
        trigger={
          <>
            <Copy aria-hidden />
            {say('copy.title')}
          </>
        }
      >
        <Form action={copyFrom('day')} submit={say('copy.confirm')}>
          <TextField
            type="date"
            name="day"
            label={say('copy.day')}
            hint={say('copy.hint')}
            defaultValue={desk?.earlierDay ?? addDays(day, -1)}
          />
        </Form>
      </Dialog>
      {desk && desk.templates.length > 0 && (
        <Dialog
          small
          title={say('template.use')}
          trigger={
            <>
              <Bookmark aria-hidden />
              {say('template.use')}
            </>
          }
        >
          <Form action={copyFrom('template')} submit={say('template.confirmUse')}>
            <SelectField
              name="template"
              label={say('template.label')}
              hint={say('copy.hint')}
              blank={false}
              options={desk.templates.map(({ id, name }) => ({ value: id, label: name }))}
            />
          </Form>
        </Dialog>
      )}
      {saveTemplate && (
        <Dialog small title={say('template.save')} trigger={say('template.save')}>
          <Form
            submit={say('template.confirmSave')}
            hidden={{ day, for: party }}
            action={async (state, form) => {
              form.set('schedule', JSON.stringify(scheduleToSend(work)));
              const answer = await saveTemplate(state, form);
              if (answer.status === 'done') onDone(answer.notice ?? '');
              return answer;
            }}
          >
            <TextField name="name" label={say('template.name')} maxLength={60} autoComplete="off" />
            {!!desk?.templates.length && (
              <CheckField name="replace" label={say('template.replace')} hint={say('template.replaceHint')} />
            )}
          </Form>
        </Dialog>
      )}
      <Button
        small
        disabled={!fitsHours(work)}
        title={fitsHours(work) ? undefined : say('notHourly')}
        onClick={() => editing.set(inPeriodsOf(work, work.minutes === 60 ? 15 : 60))}
      >
        {say(work.minutes === 60 ? 'toQuarters' : 'toHours')}
      </Button>
    </>
  );
}
