import { titled } from '@/app/_lib/page-props';
import { interestPage } from '@/app/_payments/interest-page';

export const generateMetadata = titled('payments.tab.interest');

export default interestPage('/neighbour');
