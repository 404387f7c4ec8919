import { titled } from '@/app/_lib/page-props';
import { statementsPage } from '@/app/_statements/list-page';

export const generateMetadata = titled('site.nav.statements');

export default statementsPage('/portal');
