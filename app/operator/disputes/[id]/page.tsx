import { disputePage } from '@/app/_disputes/dispute-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('disputes.nav.disputes');

export default disputePage('/operator');
