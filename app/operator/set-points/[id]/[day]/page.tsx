import { recordDayPage } from '@/app/_balancing/record-day-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('balancing.nav.setPoints');

export default recordDayPage('/operator');
