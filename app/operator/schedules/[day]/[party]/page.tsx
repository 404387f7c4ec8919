import { titled, type RouteProps } from '@/app/_lib/page-props';
import { PartyDayPage } from '@/app/_schedules/party-page';

export const generateMetadata = titled('site.nav.schedules');

export default function Page(props: RouteProps<'day' | 'party'>) {
  return <PartyDayPage base="/operator/schedules" {...props} />;
}
