import { titled } from '@/app/_lib/page-props';
import { auditPage } from './audit-page';

export const generateMetadata = titled('site.nav.audit');

export default auditPage('/operator/audit');
