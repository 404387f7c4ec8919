import { incidentsPage } from '@/app/_control/incidents-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('control.nav.incidents');

export default incidentsPage('/regulator');
