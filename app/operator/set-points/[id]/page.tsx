import { recordPage } from '@/app/_balancing/record-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('balancing.nav.setPoints');

export default recordPage('/operator');
