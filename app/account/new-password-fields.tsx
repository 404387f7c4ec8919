import { TextField } from '@/components/ui/fields';
import { MIN_PASSWORD_LENGTH } from '@/lib/market/access/new-password';
import { getLanguage } from '@/lib/platform/i18n/request-language';

/** The hidden address tells a password manager whose password this is. */
export async function NewPasswordFields({ email }: { email?: string }) {
  const { t } = await getLanguage();
  return (
    <>
      {email && <input hidden readOnly autoComplete="username" value={email} />}
      <TextField
        name="password"
        type="password"
        label={t('access.password.new')}
        hint={t('access.password.hint', { length: MIN_PASSWORD_LENGTH })}
        autoComplete="new-password"
      />
      <TextField name="repeat" type="password" label={t('access.password.repeat')} autoComplete="new-password" />
    </>
  );
}
