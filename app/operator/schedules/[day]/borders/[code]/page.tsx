import { titled, type RouteProps } from '@/app/_lib/page-props';
import { BorderDayPage } from '@/app/_schedules/border-page';

export const generateMetadata = titled('site.nav.schedules');

export default function Page(props: RouteProps<'day' | 'code'>) {
  return <BorderDayPage base="/operator/schedules" {...props} />;
}
