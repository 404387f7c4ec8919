import { neutralityPage } from '@/app/_ledger/neutrality-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('billing.neutrality.title');

export default neutralityPage('/operator');
