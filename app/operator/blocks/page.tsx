import { AreaDialog, BlockDialog, KFactorDialog, LineDialog } from '@/app/_exchanges/register-dialogs';
import { load, userMay } from '@/app/_lib/caller';
import { titled } from '@/app/_lib/page-props';
import { describeValidity } from '@/components/rules/describe-value';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Aside, Table, type Column } from '@/components/ui/table';
import { listBlocks } from '@/lib/market/interconnection/registers';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const generateMetadata = titled('interconnection.nav.blocks');

export default async function BlocksPage() {
  const [language, register, edits] = await Promise.all([
    getLanguage(),
    load(listBlocks, {}),
    userMay('exchanges.write'),
  ]);
  const { t, format } = language;
  const named: Column<{ code: string; name: string }> = {
    heading: t('interconnection.register.name'),
    cell: ({ code, name }) => (
      <>
        {name}
        <Aside>{code}</Aside>
      </>
    ),
  };
  const [empty, editing] = [t('interconnection.register.empty'), { heading: t('common.edit'), actions: true }];
  const lines = [
    ...register.lines.map((line) => ({
      ...line,
      line,
      kind: line.virtual ? ('virtual' as const) : ('physical' as const),
    })),
    ...register.reserveLines.map((line) => ({ ...line, code: line.eic, line: null, kind: 'reserves' as const })),
  ];
  return (
    <>
      <PageHeader title={t('interconnection.nav.blocks')} lead={t('interconnection.register.lead')} />
      <Card flush title={t('interconnection.register.blocks')} actions={edits && <BlockDialog />}>
        <Table
          caption={t('interconnection.register.blocks')}
          rows={register.blocks}
          empty={empty}
          columns={[
            named,
            {
              heading: t('interconnection.register.jointFrom'),
              cell: ({ jointFrom }) => (jointFrom ? format.month(jointFrom) : t('interconnection.register.apart')),
            },
            edits && { ...editing, cell: (row) => <BlockDialog row={row} /> },
          ]}
        />
      </Card>
      <Card flush title={t('interconnection.register.areas')} actions={edits && <AreaDialog register={register} />}>
        <Table
          caption={t('interconnection.register.areas')}
          rows={register.areas}
          empty={empty}
          columns={[
            named,
            {
              heading: t('interconnection.block'),
              cell: ({ block, hvdc }) => (hvdc ? `${block.code} · HVDC` : block.code),
            },
            { heading: t('interconnection.register.operator'), cell: ({ operator }) => operator?.name ?? '–' },
            {
              heading: t('interconnection.register.k'),
              numeric: true,
              cell: ({ mwPerHz, kFactors }) => (
                <>
                  {mwPerHz ? format.number(mwPerHz) : '–'}
                  {kFactors.map((each, index) => (
                    <Aside key={index}>
                      {t('interconnection.register.kFrom', {
                        value: format.number(each.mwPerHz),
                        day: format.day(each.validFrom),
                      })}
                    </Aside>
                  ))}
                </>
              ),
            },
            edits && {
              ...editing,
              cell: (row) => (
                <>
                  <KFactorDialog code={row.code} name={row.name} /> <AreaDialog register={register} row={row} />
                </>
              ),
            },
          ]}
        />
      </Card>
      <Card flush title={t('interconnection.register.lines')} actions={edits && <LineDialog register={register} />}>
        <Table
          caption={t('interconnection.register.lines')}
          rows={lines}
          empty={empty}
          columns={[
            named,
            { heading: t('interconnection.register.neighbour'), cell: ({ neighbour }) => neighbour.name },
            { heading: t('interconnection.register.kind'), cell: ({ kind }) => t(`interconnection.register.${kind}`) },
            { heading: t('common.period'), cell: ({ line }) => (line ? describeValidity(line, language) : '–') },
            edits && { ...editing, cell: ({ line }) => line && <LineDialog register={register} row={line} /> },
          ]}
        />
      </Card>
    </>
  );
}
