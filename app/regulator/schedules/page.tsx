import { titled, type RouteProps } from '@/app/_lib/page-props';
import { BoardPage } from '@/app/_schedules/board-page';

export const generateMetadata = titled('site.nav.schedules');

export default function Page(props: RouteProps) {
  return <BoardPage base="/regulator/schedules" {...props} />;
}
