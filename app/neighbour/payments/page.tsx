import { titled } from '@/app/_lib/page-props';
import { duesPage } from '@/app/_payments/dues-page';

export const generateMetadata = titled('payments.nav.payments');

export default duesPage('/neighbour');
