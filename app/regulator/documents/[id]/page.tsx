import { documentPage } from '@/app/_documents/document-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('exchange.archive.document');

export default documentPage('/regulator/documents');
