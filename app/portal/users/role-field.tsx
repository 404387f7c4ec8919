import { roleOptions } from '@/app/_users/parts';
import { SelectField } from '@/components/ui/fields';
import { COMPANY_ROLES } from '@/lib/market/access/change-colleagues';
import type { Role } from '@/lib/platform/access/roles';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function RoleField({ role }: { role?: Role }) {
  const { t } = await getLanguage();
  return (
    <SelectField
      name="role"
      label={t('access.role')}
      hint={t('people.colleagues.roleHint')}
      options={roleOptions(t, COMPANY_ROLES)}
      defaultValue={role}
    />
  );
}
