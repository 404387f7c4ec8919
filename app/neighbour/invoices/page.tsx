import { invoicesPage } from '@/app/_invoices/list-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('billing.nav.invoices');

export default invoicesPage('/neighbour');
