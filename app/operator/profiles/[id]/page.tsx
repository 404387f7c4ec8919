import { load } from '@/app/_lib/caller';
import { addressOf, titled, type RouteProps } from '@/app/_lib/page-props';
import { ChangeDialog } from '@/app/_lib/register-parts';
import { hrefOf } from '@/components/ui/address';
import { ButtonLink } from '@/components/ui/button';
import { Card, Split, Stack } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Notice } from '@/components/ui/status';
import { Aside } from '@/components/ui/table';
import { getProfile } from '@/lib/market/registers/read-profiles';
import { MONTH_NUMBERS } from '@/lib/market/registers/register-fields';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { renameProfileAction, saveShapeAction } from '../actions';
import { ShapeFields } from '../shape-fields';
import { FactorsCard } from './factors-card';
import { ShapesCard } from './shapes-card';

export const generateMetadata = titled('site.nav.profiles');

export default async function ProfilePage(props: RouteProps<'id'>) {
  const { id } = await props.params;
  const [{ t, format }, address] = await Promise.all([getLanguage(), addressOf(`/operator/profiles/${id}`, props)]);
  const profile = await load(getProfile, { id, version: address.query.version });
  const month = MONTH_NUMBERS.find((each) => String(each) === address.query.month) ?? Number(profile.today.slice(5, 7));
  return (
    <>
      <PageHeader
        title={profile.name}
        trail={[{ href: '/operator/profiles', label: t('site.nav.profiles') }]}
        badge={<Badge>{profile.code}</Badge>}
        actions={
          profile.inUse && (
            <>
              <ButtonLink href={hrefOf({ path: '/operator/points', query: { profile: profile.code } })}>
                {t('registers.profiles.showPoints')}
              </ButtonLink>
              <ChangeDialog title={t('registers.rename')} action={renameProfileAction} hidden={{ id }}>
                <TextField name="name" label={t('registers.name')} defaultValue={profile.name} autoComplete="off" />
              </ChangeDialog>
              <ChangeDialog
                look="primary"
                title={t('registers.profiles.addShape')}
                action={saveShapeAction}
                hidden={{ id }}
              >
                <p>{t('registers.profiles.saveText')}</p>
                <ShapeFields />
              </ChangeDialog>
            </>
          )
        }
      />
      {!profile.inUse && (
        <Notice action={<ButtonLink href={address.path}>{t('registers.profiles.showCurrent')}</ButtonLink>}>
          {t('registers.profiles.earlier', { version: format.number(profile.version) })}
        </Notice>
      )}
      {profile.gaps.length > 0 && (
        <Notice tone="warn" title={t('registers.profiles.gaps')}>
          <p>{t('registers.profiles.gapsText')}</p>
          {profile.gaps.map(({ dayType, months }) => (
            <p key={dayType}>
              {t(`registers.profiles.dayTypes.${dayType}`)}:{' '}
              {months.length === 12
                ? t('registers.profiles.everyMonth').toLowerCase()
                : months.map(format.monthOfYear).join(', ')}
            </p>
          ))}
        </Notice>
      )}
      <Split>
        <FactorsCard shapes={profile.shapes} address={address} month={month} />
        <Stack>
          <ShapesCard id={id} shownMonth={month} shapes={profile.shapes} inUse={profile.inUse} />
          <Card flush title={t('registers.profiles.versions')}>
            <ul className="divide-y divide-line">
              {profile.versions.map(({ version, createdAt, createdByName }, index) => (
                <li key={version} className="px-4 py-2">
                  <Link
                    href={hrefOf(address, { version: index === 0 ? undefined : String(version) })}
                    aria-current={version === profile.version}
                  >
                    {t('registers.profiles.version', { version: format.number(version) })}
                  </Link>{' '}
                  {index === 0 && <Badge tone="good">{t('registers.status.current')}</Badge>}
                  <Aside>
                    {t('common.byAt', { name: createdByName ?? t('common.system'), time: format.instant(createdAt) })}
                  </Aside>
                </li>
              ))}
            </ul>
          </Card>
        </Stack>
      </Split>
    </>
  );
}
