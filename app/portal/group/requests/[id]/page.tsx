import { RequestPage } from '@/app/_groups/request-page';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('site.nav.group');

export default async function Page({ params }: RouteProps<'id'>) {
  const [{ t }, { id }] = await Promise.all([getLanguage(), params]);
  return <RequestPage id={id} trail={{ href: '/portal/group', label: t('site.nav.group') }} />;
}
