import { titled } from '@/app/_lib/page-props';
import { changesPage } from '@/app/_statements/changes-page';

export const generateMetadata = titled('corrections.nav');

export default changesPage('/operator');
