import { load } from '@/app/_lib/caller';
import { roleOptions } from '@/app/_users/parts';
import { FieldRow, SelectField } from '@/components/ui/fields';
import { listOperatorsForUsers, listPartiesForUsers, type UserSummary } from '@/lib/market/access/list-users';
import { ROLES } from '@/lib/platform/access/roles';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function PostFields({ user }: { user?: UserSummary }) {
  const [{ t }, parties, operators] = await Promise.all([
    getLanguage(),
    load(listPartiesForUsers, {}),
    load(listOperatorsForUsers, {}),
  ]);
  return (
    <>
      <SelectField name="role" label={t('access.role')} options={roleOptions(t, ROLES)} defaultValue={user?.role} />
      <FieldRow>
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
    </>
  );
}
