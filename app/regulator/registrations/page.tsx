import { titled } from '@/app/_lib/page-props';
import { registrationsPage } from '@/app/_registrations/list';

export const generateMetadata = titled('site.nav.registrations');

export default registrationsPage('regulator');
