import { titled } from '@/app/_lib/page-props';
import { guaranteesPage } from '@/app/_guarantees/list-page';

export const generateMetadata = titled('payments.nav.guarantees');

export default guaranteesPage('/regulator');
