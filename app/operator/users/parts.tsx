import { load } from '@/app/_lib/caller';
import { FieldRow, SelectField } from '@/components/ui/fields';
import { Badge, type Tone } from '@/components/ui/status';
import {
  listOperatorsForUsers,
  listPartiesForUsers,
  type UserStatus,
  type UserSummary,
} from '@/lib/market/access/list-users';
import { ROLES } from '@/lib/platform/access/roles';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Translate } from '@/lib/platform/i18n/translator';

const TONES: Record<UserStatus, Tone> = { active: 'good', invited: 'info', disabled: 'bad' };

export const roleOptions = (t: Translate) => ROLES.map((value) => ({ value, label: t(`common.role.${value}`) }));

export async function StatusBadge({ status }: { status: UserStatus }) {
  const { t } = await getLanguage();
  return <Badge tone={TONES[status]}>{t(`access.users.status.${status}`)}</Badge>;
}

export async function PostFields({ user }: { user?: UserSummary }) {
  const [{ t }, parties, operators] = await Promise.all([
    getLanguage(),
    load(listPartiesForUsers, {}),
    load(listOperatorsForUsers, {}),
  ]);
  return (
    <FieldRow>
      <SelectField name="role" label={t('access.role')} options={roleOptions(t)} defaultValue={user?.role} />
      <SelectField
        name="partyId"
        label={t('common.party')}
        hint={t('access.users.partyHint')}
        blank={t('common.none')}
        options={parties.map(({ id, code, name }) => ({ value: id, label: `${name} (${code})` }))}
        defaultValue={user?.party?.id}
        optional
      />
      <SelectField
        name="operatorId"
        label={t('access.users.operator')}
        hint={t('access.users.operatorHint')}
        blank={t('common.none')}
        options={operators.map(({ id, code, name }) => ({ value: id, label: `${name} (${code})` }))}
        defaultValue={user?.operator?.id}
        optional
      />
    </FieldRow>
  );
}
