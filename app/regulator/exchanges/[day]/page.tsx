import { dayPage } from '@/app/_exchanges/day-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('interconnection.nav.exchanges');

export default dayPage('/regulator');
