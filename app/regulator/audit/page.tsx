import { titled } from '@/app/_lib/page-props';
import { auditPage } from '@/app/operator/audit/audit-page';

export const generateMetadata = titled('site.nav.audit');

export default auditPage('/regulator/audit');
