import { titled } from '@/app/_lib/page-props';
import { historyPage } from '@/app/_payments/history-page';

export const generateMetadata = titled('payments.tab.history');

export default historyPage('/operator');
