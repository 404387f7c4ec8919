import { statementPage } from '@/app/_balancing/statement-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('balancing.title');

export default statementPage('/portal');
