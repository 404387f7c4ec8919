import { titled } from '@/app/_lib/page-props';
import { interestListPage } from '@/app/_payments/interest-list-page';

export const generateMetadata = titled('payments.tab.interest');

export default interestListPage('/operator');
