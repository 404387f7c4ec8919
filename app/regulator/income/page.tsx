import { reportPage } from '@/app/_income/report-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('site.nav.income');

export default reportPage('/regulator/income');
