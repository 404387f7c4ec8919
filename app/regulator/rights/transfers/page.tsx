import { titled, type RouteProps } from '@/app/_lib/page-props';
import { TransfersPage } from '@/app/_rights/transfers-page';

export const generateMetadata = titled('rights.tab.transfers');

export default function Page(props: RouteProps) {
  return <TransfersPage base="/regulator/rights" {...props} />;
}
