import { journalPage } from '@/app/_ledger/journal-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('billing.ledger.journal');

export default journalPage('/regulator');
