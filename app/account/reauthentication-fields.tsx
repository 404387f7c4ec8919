import { getCaller } from '@/app/_lib/caller';
import { TextField } from '@/components/ui/fields';
import { getLanguage } from '@/lib/platform/i18n/request-language';

/** What `reauthenticate` asks for: `password`, and `code` of a user who has a second factor. */
export async function ReauthenticationFields({ codeLabel }: { codeLabel?: string }) {
  const [{ t }, { actor }] = await Promise.all([getLanguage(), getCaller()]);
  if (actor.kind !== 'user') return null;
  const { email, hasSecondFactor } = actor;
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
          label={codeLabel ?? t('access.confirm.code')}
          hint={t('access.confirm.codeHint')}
          autoComplete="one-time-code"
        />
      )}
    </>
  );
}
