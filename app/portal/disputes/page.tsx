import { disputesPage } from '@/app/_disputes/list-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('disputes.nav.disputes');

export default disputesPage('/portal');
