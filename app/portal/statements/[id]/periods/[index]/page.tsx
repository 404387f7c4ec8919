import { titled } from '@/app/_lib/page-props';
import { periodPage } from '@/app/_statements/period-page';

export const generateMetadata = titled('site.nav.statements');

export default periodPage('/portal');
