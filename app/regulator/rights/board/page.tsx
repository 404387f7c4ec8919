import { titled, type RouteProps } from '@/app/_lib/page-props';
import { BoardPage } from '@/app/_rights/board-page';

export const generateMetadata = titled('rights.tab.board');

export default function Page(props: RouteProps) {
  return <BoardPage base="/regulator/rights" {...props} />;
}
