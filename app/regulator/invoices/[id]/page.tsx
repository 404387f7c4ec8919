import { invoicePage } from '@/app/_invoices/invoice-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('billing.nav.invoices');

export default invoicePage('/regulator');
