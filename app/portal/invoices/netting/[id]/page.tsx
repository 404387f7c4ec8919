import { nettingPage } from '@/app/_invoices/netting-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('billing.netting.title');

export default nettingPage('/portal');
