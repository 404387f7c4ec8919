import { qualityPage } from '@/app/_control/quality-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('control.nav.quality');

export default qualityPage('/regulator');
