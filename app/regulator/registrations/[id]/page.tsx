import { titled } from '@/app/_lib/page-props';
import { registrationPage } from '@/app/_registrations/form-page';

export const generateMetadata = titled('site.nav.registrations');

export default registrationPage('regulator');
