import { orderPage } from '@/app/_balancing/line-pages';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('balancing.title');

export default orderPage('/portal');
