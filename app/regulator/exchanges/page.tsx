import { monthPage } from '@/app/_exchanges/month-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('interconnection.nav.exchanges');

export default monthPage('/regulator');
