import { accountsPage } from '@/app/_ledger/accounts-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('billing.nav.ledger');

export default accountsPage('/regulator');
