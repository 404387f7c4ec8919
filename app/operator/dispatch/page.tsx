import { deskPage } from '@/app/_dispatch/desk-page';
import { titled } from '@/app/_lib/page-props';

export const generateMetadata = titled('dispatch.nav.desk');

export default deskPage('/operator/dispatch');
