import { titled, type RouteProps } from '@/app/_lib/page-props';
import { RightsDayPage } from '@/app/_rights/day-page';

export const generateMetadata = titled('site.nav.rights');

export default function Page(props: RouteProps<'day'>) {
  return <RightsDayPage base="/regulator/rights" {...props} />;
}
