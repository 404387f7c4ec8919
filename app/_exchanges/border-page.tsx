import { load, userMay } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { DownloadLink } from '@/components/ui/button';
import { Card, Split, Stack } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { CheckField, SelectField, TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Aside, Table } from '@/components/ui/table';
import { getBorderAccount } from '@/lib/market/interconnection/borders';
import { SIDES } from '@/lib/market/interconnection/series-store';
import { pageNumberOf, slicePage } from '@/lib/market/use-case/paging';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { agreeBorderAction } from './actions';
import { BorderBadge, exactOrDash, ImportCard, quarterText, type ExchangeArea } from './parts';

export const borderPage = (area: ExchangeArea) =>
  async function BorderPage(props: RouteProps<'code'>) {
    const [language, { code }] = await Promise.all([getLanguage(), props.params]);
    const { t, format } = language;
    const address = await addressOf(`${area}/exchanges/borders/${code}`, props);
    const { month, name, lines, differences, signatures, basis, digest, agreed } = await load(getBorderAccount, {
      border: code,
      month: address.query.month ?? '',
    });
    const page = slicePage(differences, pageNumberOf(address.query));
    const signs = await userMay('exchanges.agree');
    const whole = SIDES.filter((side) => lines.every((line) => line[side].mwh !== null));
    return (
      <>
        <PageHeader
          title={`${t('interconnection.border.title', { name: area === '/neighbour' ? 'OST' : name })}, ${format.month(month)}`}
          lead={t('interconnection.border.lead')}
          badge={<BorderBadge agreed={agreed} whole={whole.includes(basis)} />}
          trail={[{ href: `${area}/exchanges?month=${month}`, label: t('interconnection.nav.exchanges') }]}
          actions={<DownloadLink href={`/files/exchanges?border=${code}&month=${month}`}>CSV</DownloadLink>}
        />
        <Split>
          <Stack>
            <Card flush title={t('interconnection.register.lines')}>
              <Table
                caption={t('interconnection.register.lines')}
                rows={lines}
                columns={[
                  {
                    heading: t('interconnection.line'),
                    cell: (line) => (
                      <>
                        {line.name}
                        <Aside>{line.code}</Aside>
                      </>
                    ),
                  },
                  ...SIDES.map((side) => ({
                    heading: `${t(`interconnection.border.${side}`)} (MWh)`,
                    numeric: true,
                    cell: ({ [side]: { mwh, lacking } }: (typeof lines)[number]) =>
                      mwh === null
                        ? t('interconnection.border.missingOn', { days: format.dayList(lacking) })
                        : format.exact(mwh, 3),
                  })),
                ]}
              />
            </Card>
            <Card flush title={t('interconnection.border.differences')}>
              <Table
                caption={t('interconnection.border.differences')}
                rows={page.items}
                empty={t('interconnection.border.same')}
                columns={[
                  {
                    heading: t('common.period'),
                    cell: ({ start, line }) => (
                      <>
                        {quarterText(start, language)}
                        <Aside>{line}</Aside>
                      </>
                    ),
                  },
                  ...([...SIDES, 'difference'] as const).map((side) => ({
                    heading: `${t(`interconnection.border.${side}`)} (MWh)`,
                    numeric: true,
                    cell: (row: (typeof differences)[number]) => exactOrDash(row[side], 3, language),
                  })),
                ]}
              />
              <Pager address={address} page={page} />
            </Card>
          </Stack>
          <Stack>
            <Card title={t('interconnection.border.agreement')} lead={t('interconnection.border.agreementLead')}>
              <Facts
                items={SIDES.map((side) => {
                  const signed = signatures.find((each) => each.side === side);
                  return {
                    label: side === 'home' ? 'OST' : name,
                    value: t(`interconnection.border.${signed?.basis ?? 'unsigned'}`),
                    note:
                      signed &&
                      [signed.signedByName, format.instant(signed.signedAt), signed.note].filter(Boolean).join(' · '),
                  };
                })}
              />
              {signs && !agreed && whole.length > 0 && (
                <div className="mt-4">
                  <Form
                    action={agreeBorderAction}
                    submit={t('interconnection.border.sign')}
                    hidden={{ border: code, month, digest }}
                  >
                    <SelectField
                      name="basis"
                      label={t('interconnection.border.basis')}
                      blank={false}
                      defaultValue={basis}
                      options={whole.map((value) => ({ value, label: t(`interconnection.border.${value}`) }))}
                    />
                    <TextField optional name="note" label={t('interconnection.border.note')} />
                    {area === '/operator' && (
                      <CheckField name="forNeighbour" label={t('interconnection.border.forNeighbour')} />
                    )}
                  </Form>
                </div>
              )}
            </Card>
            {signs && <ImportCard area={area} />}
          </Stack>
        </Split>
      </>
    );
  };
