import Image from 'next/image';
import { toDataURL } from 'qrcode';
import { getCaller, HOME_OF_AREA, load } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { signOutAction } from '@/app/_lib/shell-actions';
import { enrolSecondFactorAction } from '@/app/account/actions';
import { ReauthenticationFields } from '@/app/account/reauthentication-fields';
import { RecoveryCodesForm } from '@/app/account/recovery-codes-form';
import { recoveryWords } from '@/app/account/second-factor';
import { Button, ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { PageHeader } from '@/components/ui/page-header';
import { Notice } from '@/components/ui/status';
import { offerSecondFactor } from '@/lib/market/access/second-factor';
import { userOf } from '@/lib/market/use-case/use-case';
import { AREA_OF_ROLE } from '@/lib/platform/access/roles';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('people.secondFactor.title');

/** Outside the signed-in areas, whose frame already shows more than staff may see before they enrol. */
export default async function SecondFactorPage() {
  const [{ t }, { secret, uri }] = await Promise.all([getLanguage(), load(offerSecondFactor, {})]);
  const { role, mustEnrol, hasSecondFactor } = userOf(await getCaller());
  const qrCode = await toDataURL(uri, { scale: 4 });
  return (
    <div className="mx-auto w-full max-w-md space-y-5 py-6">
      <PageHeader title={t('people.secondFactor.title')} lead={t('people.secondFactor.lead')} />
      {mustEnrol && <Notice>{t('people.secondFactor.required')}</Notice>}
      <Card>
        <RecoveryCodesForm
          action={enrolSecondFactorAction}
          submit={t('people.secondFactor.confirm')}
          words={recoveryWords(t)}
          next={mustEnrol ? HOME_OF_AREA[AREA_OF_ROLE[role]] : '/account'}
        >
          <p>{t('people.secondFactor.scan')}</p>
          <div className="flex flex-wrap items-center gap-x-2">
            <Image unoptimized src={qrCode} alt={t('people.secondFactor.qr')} width={196} height={196} />
            <p className="w-44 text-muted">
              {t('people.secondFactor.key')}
              <code className="block text-ink select-all">{secret.replace(/.{4}(?!$)/g, '$& ')}</code>
            </p>
          </div>
          <TextField name="newCode" label={t('people.secondFactor.newCode')} inputMode="numeric" autoComplete="off" />
          {hasSecondFactor && <Notice tone="warn">{t('people.secondFactor.replaces')}</Notice>}
          <ReauthenticationFields codeLabel={t('people.secondFactor.earlierCode')} />
        </RecoveryCodesForm>
      </Card>
      {mustEnrol ? (
        <form action={signOutAction}>
          <Button type="submit">{t('people.secondFactor.signOut')}</Button>
        </form>
      ) : (
        <ButtonLink href="/account">{t('site.nav.account')}</ButtonLink>
      )}
    </div>
  );
}
