import { load } from '@/app/_lib/caller';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { ParameterDetail } from '@/components/rules/parameter-detail';
import { getParameter } from '@/lib/market/rules/list-parameters';

export const generateMetadata = titled('rules.parameter');

export default async function ParameterPage({ params }: RouteProps<'name'>) {
  return <ParameterDetail path="/regulator/parameters" parameter={await load(getParameter, await params)} />;
}
