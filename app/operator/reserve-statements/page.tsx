import { statementsPage } from '@/app/_balancing/statements-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('balancing.nav.statements');

export default statementsPage('/operator');
