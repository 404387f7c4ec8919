import { titled, type RouteProps } from '@/app/_lib/page-props';
import { CurtailmentsPage } from '@/app/_rights/curtailments-page';

export const generateMetadata = titled('rights.tab.curtailments');

export default function Page(props: RouteProps) {
  return <CurtailmentsPage base="/regulator/rights" {...props} />;
}
