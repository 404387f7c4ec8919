import { load, userMay } from '@/app/_lib/caller';
import { titled, type RouteProps } from '@/app/_lib/page-props';
import { ParameterDetail } from '@/components/rules/parameter-detail';
import { getParameter } from '@/lib/market/rules/list-parameters';
import { NewValue } from './new-value';

export const generateMetadata = titled('rules.parameter');

export default async function ParameterPage({ params }: RouteProps<'name'>) {
  const parameter = await load(getParameter, await params);
  const actions = (await userMay('rules.write')) && <NewValue name={parameter.name} />;
  return <ParameterDetail path="/operator/parameters" parameter={parameter} actions={actions} />;
}
