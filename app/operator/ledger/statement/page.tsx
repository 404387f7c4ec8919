import { accountStatementPage } from '@/app/_ledger/statement-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('billing.nav.account');

export default accountStatementPage('/operator');
