import { titled } from '@/app/_lib/page-props';
import { dayPage } from '@/app/_statements/day-page';

export const generateMetadata = titled('site.nav.statements');

export default dayPage('/regulator');
