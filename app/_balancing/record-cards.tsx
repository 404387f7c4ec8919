import { FormDialog } from '@/components/capacity/parts';
import { hrefOf } from '@/components/ui/address';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { SelectField, TextField } from '@/components/ui/fields';
import { Aside, Table } from '@/components/ui/table';
import { SAMPLE_MS } from '@/lib/engine/balancing/set-points';
import { marketText, utcText, type Instant } from '@/lib/engine/time/market-time';
import { SET_POINT_LIMITS } from '@/lib/formats/balancing/read-set-points';
import { MIB } from '@/lib/formats/limits';
import type { SetPointMonth } from '@/lib/market/balancing/read-set-points';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { declareIdleAction, signSetPointsAction } from './actions';
import { keeperName, keepersOf } from './parts';
import { UploadForm } from './upload-form';

interface Props {
  record: SetPointMonth;
}

const namesOf = ({ contract, month }: SetPointMonth) => ({ contract: contract.reference, month });

export const sampleTime = (at: Instant, { format }: Language): string =>
  format.instant(at) + marketText(at).slice(16, 19);

export async function UploadCard({ record }: Props) {
  const { t } = await getLanguage();
  const limit = String(SET_POINT_LIMITS.maxFileBytes / MIB);
  const option = (name: string, label: string, options: Record<string, string>) => (
    <SelectField
      optional
      name={name}
      label={label}
      blank={t('balancing.points.upload.detect')}
      options={Object.entries(options).map(([value, text]) => ({ value, label: text }))}
    />
  );
  const word = (name: 'file' | 'send' | 'noFile' | 'lost' | 'point' | 'comma' | 'dmy' | 'mdy' | 'market') =>
    t(`balancing.points.upload.${name}`);
  return (
    <Card title={t('balancing.points.upload.title')}>
      <UploadForm
        hidden={namesOf(record)}
        maxBytes={SET_POINT_LIMITS.maxFileBytes}
        words={{
          ...{ file: word('file'), send: word('send'), noFile: word('noFile'), lost: word('lost') },
          ...{
            hint: t('balancing.points.upload.hint', { limit }),
            tooLarge: t('files.problems.fileTooLarge', { limit }),
          },
        }}
      >
        <details>
          <summary className="cursor-pointer py-1 text-muted">{t('balancing.points.upload.options')}</summary>
          <div className="mt-2 space-y-3">
            {option('decimal_mark', t('balancing.points.upload.decimalMark'), {
              '.': word('point'),
              ',': word('comma'),
            })}
            {option('date_order', t('balancing.points.upload.dateOrder'), { dmy: word('dmy'), mdy: word('mdy') })}
            {option('zone', t('balancing.points.upload.zone'), { market: word('market'), utc: 'UTC' })}
          </div>
        </details>
      </UploadForm>
    </Card>
  );
}

export async function SignOffCard({ record, signable, differing }: Props & { signable: boolean; differing: number }) {
  const { t, format } = await getLanguage();
  const { contract, signatures, versions, basis } = record;
  const recordOf = (operator: string) => t('balancing.points.recordOf', { operator });
  const items = keepersOf(contract).map(({ side, name }) => {
    const signature = signatures.find((each) => each.side === side);
    if (!signature) return { label: name, value: t('balancing.points.sign.unsigned') };
    const signed = t('common.byAt', { name: signature.signedByName ?? '', time: format.instant(signature.signedAt) });
    const note = [signed, signature.note].filter(Boolean).join(' · ');
    return { label: name, value: recordOf(keeperName(contract, signature.basis)), note };
  });
  const signedAlready = signatures.some((each) => each.side === record.side && each.basis === basis);
  return (
    <Card title={t('balancing.points.sign.title')} lead={t('balancing.points.sign.lead')}>
      <Facts items={items} />
      {signable && (
        <FormDialog
          look={signedAlready ? 'secondary' : 'primary'}
          trigger={t('balancing.points.sign.action')}
          action={signSetPointsAction}
          hidden={{ ...namesOf(record), homeVersion: `${versions.home}`, neighbourVersion: `${versions.neighbour}` }}
        >
          <p>{t('balancing.points.sign.help', { count: format.number(differing) })}</p>
          <SelectField
            name="basis"
            label={t('balancing.points.sign.basis')}
            blank={false}
            defaultValue={basis}
            options={keepersOf(contract).map(({ side, name }) => ({ value: side, label: recordOf(name) }))}
          />
          <TextField optional name="note" label={t('balancing.points.sign.note')} />
        </FormDialog>
      )}
    </Card>
  );
}

export async function GapsCard({ record }: Props) {
  const language = await getLanguage();
  const { t, format } = language;
  const { gaps, gapCount } = record;
  const more = t('balancing.points.gaps.more', { shown: format.number(gaps.length), count: format.number(gapCount) });
  const countOf = ({ start, end }: (typeof gaps)[number]) => format.number(Math.ceil((end - start) / SAMPLE_MS));
  return (
    <Card
      flush
      title={t('balancing.points.gaps.title')}
      lead={`${t('balancing.points.gaps.lead')} ${gapCount > gaps.length ? more : ''}`}
    >
      <Table
        caption={t('balancing.points.gaps.title')}
        rows={gaps.map((gap) => ({ ...gap, id: String(gap.start) }))}
        columns={[
          { heading: t('balancing.points.gaps.from'), cell: ({ start }) => sampleTime(start, language) },
          { heading: t('balancing.points.gaps.until'), cell: ({ end }) => sampleTime(end - SAMPLE_MS, language) },
          { heading: t('balancing.points.missing'), numeric: true, cell: countOf },
          {
            heading: t('balancing.points.gaps.idle'),
            actions: true,
            cell: (gap) => (
              <FormDialog
                small
                trigger={t('balancing.points.gaps.idle')}
                action={declareIdleAction}
                hidden={{ ...namesOf(record), start: utcText(gap.start), end: utcText(gap.end) }}
              >
                <p>
                  {t('balancing.points.gaps.idleHelp', { count: countOf(gap), time: sampleTime(gap.start, language) })}
                </p>
                <TextField name="reason" label={t('uploads.reason')} />
              </FormDialog>
            ),
          },
        ]}
      />
    </Card>
  );
}

export async function DeliveriesCard({ record }: Props) {
  const { t, format } = await getLanguage();
  return (
    <Card flush title={t('balancing.points.deliveries.title')}>
      <Table
        caption={t('balancing.points.deliveries.title')}
        rows={record.deliveries}
        empty={t('balancing.points.deliveries.empty')}
        columns={[
          {
            heading: t('balancing.points.records'),
            cell: ({ side, version, createdAt, createdByName }) => (
              <>
                {`${keeperName(record.contract, side)}, ${t('balancing.points.version', { version: String(version) })}`}
                <Aside>
                  {t('common.byAt', { name: createdByName ?? t('common.system'), time: format.instant(createdAt) })}
                </Aside>
              </>
            ),
          },
          {
            heading: t('balancing.points.deliveries.source'),
            cell: ({ fileName, reason }) => (
              <span className="wrap-anywhere">
                {fileName ?? t('balancing.points.deliveries.idle', { reason: reason ?? '' })}
              </span>
            ),
          },
          { heading: t('balancing.points.deliveries.added'), numeric: true, cell: ({ added }) => format.number(added) },
          {
            heading: t('balancing.points.deliveries.changed'),
            numeric: true,
            cell: ({ changed }) => format.number(changed),
          },
          {
            heading: t('common.download'),
            actions: true,
            cell: ({ side, version }) => {
              const query = { ...namesOf(record), basis: side, home: '0', neighbour: '0', [side]: String(version) };
              return (
                <DownloadLink small href={hrefOf({ path: '/files/set-points', query })}>
                  CSV
                </DownloadLink>
              );
            },
          },
        ]}
      />
    </Card>
  );
}
