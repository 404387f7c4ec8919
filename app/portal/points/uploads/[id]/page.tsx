import { titled, type RouteProps } from '@/app/_lib/page-props';
import { UploadPage } from '@/app/_uploads/upload-page';

export const generateMetadata = titled('site.nav.uploads');

export default function Page(props: RouteProps<'id'>) {
  return <UploadPage area="participant" {...props} />;
}
