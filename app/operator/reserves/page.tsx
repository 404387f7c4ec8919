import { titled } from '@/app/_lib/page-props';
import { reservesPage } from '@/app/_reserves/reserves-page';

export const generateMetadata = titled('reserves.nav.providers');

export default reservesPage('operator');
