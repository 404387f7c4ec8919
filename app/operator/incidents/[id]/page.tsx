import { incidentPage } from '@/app/_control/incident-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('control.nav.incidents');

export default incidentPage('/operator');
