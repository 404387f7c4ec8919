import { load } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { ParameterList } from '@/components/rules/parameter-list';
import { listParameters } from '@/lib/market/rules/list-parameters';

export const generateMetadata = titled('site.nav.parameters');

export default async function ParametersPage() {
  return <ParameterList path="/regulator/parameters" parameters={await load(listParameters, {})} />;
}
