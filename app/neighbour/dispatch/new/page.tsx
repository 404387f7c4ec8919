import { splitPage } from '@/app/_dispatch/split-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('dispatch.split.title');

export default splitPage('/neighbour/dispatch');
