import { borderPage } from '@/app/_exchanges/border-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('interconnection.nav.exchanges');

export default borderPage('/operator');
