import { titled } from '@/app/_lib/page-props';
import { partyGuaranteesPage } from '@/app/_guarantees/party-page';

export const generateMetadata = titled('payments.nav.guarantees');

export default partyGuaranteesPage('/regulator');
