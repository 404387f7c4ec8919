import { UploadForm } from '@/app/_balancing/upload-form';
import { ReadingOptions } from '@/components/capacity/reading-options';
import { Card } from '@/components/ui/card';
import { SelectField } from '@/components/ui/fields';
import { Badge } from '@/components/ui/status';
import type { Column } from '@/components/ui/table';
import { FIGURES, type Figures } from '@/lib/engine/interconnection/month';
import { dayAt } from '@/lib/engine/time/market-time';
import { figureText } from '@/lib/formats/interconnection/statement-pdf';
import { EXCHANGE_LIMITS, EXCHANGE_TABLES, IMPORT_KINDS } from '@/lib/formats/interconnection/tables';
import { MIB } from '@/lib/formats/limits';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';

export type ExchangeArea = '/operator' | '/regulator' | '/neighbour';

export const figureColumns = (language: Language, total?: Figures | null): Column<{ figures: Figures | null }>[] =>
  FIGURES.map((name) => ({
    heading: language.t(`interconnection.figure.${name}`),
    numeric: true,
    cell: ({ figures }) => figureText(figures, name, language),
    total: total === undefined ? undefined : figureText(total, name, language),
  }));

export const quarterText = (start: number, { format }: Language): string =>
  `${format.day(dayAt(start))}, ${format.period(start, 15)}`;

export const exactOrDash = (value: string | null, places: number, { format }: Language): string =>
  value === null ? '–' : format.exact(value, places);

export async function BorderBadge({ agreed, whole }: { agreed: boolean; whole: boolean }) {
  const { t } = await getLanguage();
  return (
    <Badge tone={agreed ? 'good' : whole ? 'warn' : 'bad'}>
      {t(`interconnection.border.${agreed ? 'agreed' : whole ? 'open' : 'lacking'}`)}
    </Badge>
  );
}

export async function ImportCard({ area }: { area: ExchangeArea }) {
  const { t } = await getLanguage();
  const kinds = area === '/operator' ? IMPORT_KINDS : (['metering'] as const);
  const words = {
    ...{
      file: t('interconnection.import.file'),
      hint: t('interconnection.import.hint'),
      send: t('interconnection.import.send'),
    },
    ...{ noFile: t('interconnection.import.noFile'), lost: t('interconnection.import.lost') },
    tooLarge: t('files.problems.fileTooLarge', { limit: String(EXCHANGE_LIMITS.maxFileBytes / MIB) }),
  };
  return (
    <Card title={t('interconnection.import.title')}>
      <UploadForm path="/files/exchanges" hidden={{}} maxBytes={EXCHANGE_LIMITS.maxFileBytes} words={words}>
        <SelectField
          name="kind"
          label={t('interconnection.import.kind')}
          blank={false}
          options={kinds.map((value) => ({ value, label: t(`interconnection.kind.${value}`) }))}
        />
        <details>
          <summary className="min-h-6 cursor-pointer text-accent">{t('interconnection.import.columns')}</summary>
          {kinds.map((kind) => (
            <p key={kind} className="mt-2">
              {t(`interconnection.kind.${kind}`)}:{' '}
              <code className="text-xs">{EXCHANGE_TABLES[kind].map(({ name }) => name).join(', ')}</code>
            </p>
          ))}
        </details>
        <ReadingOptions />
      </UploadForm>
    </Card>
  );
}
