import { titled } from '@/app/_lib/page-props';
import { statementPage } from '@/app/_statements/statement-page';

export const generateMetadata = titled('site.nav.statements');

export default statementPage('/portal');
