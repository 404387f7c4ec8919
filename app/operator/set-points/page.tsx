import { recordsPage } from '@/app/_balancing/records-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('balancing.nav.setPoints');

export default recordsPage('/operator');
