import { whatIfFormPage } from '@/app/_insight/what-if/form-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('insight.nav.whatIf');

export default whatIfFormPage('/regulator');
