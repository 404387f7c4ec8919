import { orderPage } from '@/app/_dispatch/order-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('dispatch.order');

export default orderPage('/neighbour/dispatch');
