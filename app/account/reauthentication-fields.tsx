import { requireUser } from '@/app/_lib/caller';
import { TextField } from '@/components/ui/fields';
import { getLanguage } from '@/lib/platform/i18n/request-language';

/** What `reauthenticate` asks for: `password`, and `code` of a user who has a second factor. */
export async function ReauthenticationFields() {
  const [{ t }, { email, hasSecondFactor }] = await Promise.all([getLanguage(), requireUser()]);
  return (
    <>
      <input hidden readOnly autoComplete="username" value={email} />
      <TextField
        name="password"
        type="password"
        label={t('access.confirm.password')}
        hint={t('access.confirm.passwordHint')}
        autoComplete="current-password"
      />
      {hasSecondFactor && (
        <TextField
          name="code"
          label={t('access.confirm.code')}
          hint={t('access.confirm.codeHint')}
          autoComplete="one-time-code"
        />
      )}
    </>
  );
}
