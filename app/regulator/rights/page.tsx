import { titled, type RouteProps } from '@/app/_lib/page-props';
import { PortfolioPage } from '@/app/_rights/portfolio-page';

export const generateMetadata = titled('site.nav.rights');

export default function Page(props: RouteProps) {
  return <PortfolioPage base="/regulator/rights" {...props} />;
}
