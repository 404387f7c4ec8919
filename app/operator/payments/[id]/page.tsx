import { titled } from '@/app/_lib/page-props';
import { paymentPage } from '@/app/_payments/payment-page';

export const generateMetadata = titled('payments.payment.number');

export default paymentPage('/operator');
