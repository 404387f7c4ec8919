import { nettingsPage } from '@/app/_invoices/nettings-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('billing.netting.title');

export default nettingsPage('/regulator');
