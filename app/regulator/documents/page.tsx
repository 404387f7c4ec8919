import { archivePage } from '@/app/_documents/archive-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('site.nav.documents');

export default archivePage('/regulator/documents');
