import { feesPage } from '@/app/_income/fees-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('site.nav.fees');

export default feesPage();
