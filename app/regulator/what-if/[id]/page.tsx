import { whatIfResultPage } from '@/app/_insight/what-if/result-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('insight.nav.whatIf');

export default whatIfResultPage('/regulator');
