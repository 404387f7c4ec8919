import { proposeAction } from '@/app/_groups/actions';
import { load } from '@/app/_lib/caller';
import { codeOptions } from '@/components/registers/fields';
import { Dialog } from '@/components/ui/dialog';
import { CheckField, SelectField, TextField, type Option } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import type { ChangeKind } from '@/lib/engine/groups/change';
import type { OwnGroups } from '@/lib/market/groups/own-group';
import { listInvitableParties } from '@/lib/market/groups/propose-change';
import { getLanguage } from '@/lib/platform/i18n/request-language';

const KINDS: Record<OwnGroups['next']['role'], ChangeKind[]> = {
  alone: ['form'],
  member: ['leave'],
  leader: ['dissolve', 'remove', 'leader', 'join'],
};

function PartyChoices({ legend, options }: { legend: string; options: Option[] }) {
  return (
    <fieldset>
      <legend className="mb-1 font-medium">{legend}</legend>
      <div className="max-h-56 space-y-2 overflow-y-auto rounded-md border border-line p-3">
        {options.map(({ value, label }) => (
          <CheckField key={value} name="parties" value={value} label={label} />
        ))}
      </div>
    </fieldset>
  );
}

/** The changes that the party can ask for, from where it stands. */
export async function ProposeDialogs({ next: { role, day, others } }: Pick<OwnGroups, 'next'>) {
  const { t } = await getLanguage();
  const parties = role === 'member' ? [] : await load(listInvitableParties, {});
  const outsiders = codeOptions(parties.filter(({ code }) => !others.some((other) => other.code === code)));
  return KINDS[role].map((kind) => {
    const invites = kind === 'form' || kind === 'join';
    const title = t(`groups.start.${kind}`);
    return (
      <Dialog key={kind} trigger={title} title={title} look={invites ? 'primary' : 'secondary'}>
        <Form action={proposeAction} hidden={{ kind }} submit={t(invites ? 'groups.invite' : 'groups.drawUp')}>
          <p>{t(`groups.explain.${kind}`)}</p>
          {kind === 'form' && <TextField name="name" label={t('groups.name')} maxLength={200} autoComplete="off" />}
          {invites && <PartyChoices legend={t('groups.invitees')} options={outsiders} />}
          {kind === 'remove' && <PartyChoices legend={t('groups.leavers')} options={codeOptions(others)} />}
          {kind === 'leader' && (
            <SelectField name="parties" label={t('registers.groups.newLeader')} options={codeOptions(others)} />
          )}
          <TextField
            name="wishedOn"
            type="date"
            label={t('groups.wishedOn')}
            hint={t('groups.wishedHint')}
            defaultValue={day}
            min={day}
          />
        </Form>
      </Dialog>
    );
  });
}
