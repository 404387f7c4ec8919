import QueryForm from 'next/form';
import { notFound } from 'next/navigation';
import { load } from '@/app/_lib/caller';
import { exactInstant } from '@/components/nominate/periods';
import { channelOf, senderOf } from '@/components/nominate/receipt';
import { ScheduleTable } from '@/components/nominate/schedule-table';
import { hrefOf, type Address } from '@/components/ui/address';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Badge, Empty } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import { changedKeys, linesOf } from '@/lib/engine/schedules/lines';
import type { Day } from '@/lib/engine/time/days';
import {
  getScheduleConfirmation,
  getScheduleVersion,
  listScheduleVersions,
} from '@/lib/market/schedules/read-versions';
import { getLanguage } from '@/lib/platform/i18n/request-language';

const NOTHING = 'none';

/** Every version of a party's day, and any two of its versions and confirmations side by side. */
export async function ScheduleHistory({ day, party, address }: { day: Day; party: string; address: Address }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { versions, confirmations } = await load(listScheduleVersions, { day, for: party });
  const entries = [
    ...versions.map(({ id, version }) => ({
      name: `v${version}`,
      before: `v${version - 1}`,
      label: t('nominate.history.version', { number: version }),
      read: () => load(getScheduleVersion, { id }),
    })),
    ...confirmations.map(({ id, number }) => ({
      name: `c${number}`,
      before: `c${number - 1}`,
      label: t('nominate.history.confirmation', { number }),
      read: () => load(getScheduleConfirmation, { id }),
    })),
  ];
  if (entries.length === 0)
    return (
      <Card>
        <Empty>{t('nominate.history.none')}</Empty>
      </Card>
    );

  const { show, against, ...kept } = address.query;
  const shown = (show ? entries.find(({ name }) => name === show) : entries[0]) ?? notFound();
  const other = entries.find(({ name }) => name === (against ?? shown.before));
  const lines = linesOf((await shown.read()).schedule);
  const otherLines = other && linesOf((await other.read()).schedule);
  const title = other ? t('nominate.history.comparison', { shown: shown.label, other: other.label }) : shown.label;
  const options = entries.map(({ name, label }) => (
    <option key={name} value={name}>
      {label}
    </option>
  ));

  return (
    <>
      <Card flush>
        <Table
          caption={t('nominate.day.versions')}
          rows={versions}
          empty={t('nominate.history.none')}
          columns={[
            {
              heading: t('nominate.day.versions'),
              cell: ({ version }) => (
                <span className="flex items-center gap-2 whitespace-nowrap">
                  <Link href={hrefOf(address, { show: `v${version}`, against: undefined })} scroll={false}>
                    {t('nominate.history.version', { number: version })}
                  </Link>
                  {version === versions[0]?.version && <Badge tone="good">{t('nominate.history.inForce')}</Badge>}
                </span>
              ),
            },
            { heading: t('nominate.day.received'), cell: ({ receivedAt }) => exactInstant(receivedAt, format) },
            { heading: t('nominate.day.process'), cell: ({ process }) => t(`schedules.process.${process}`) },
            {
              heading: t('nominate.day.channel'),
              cell: (row) => (
                <>
                  {channelOf(row, language)}
                  {row.reason && <Aside>{t('nominate.day.because', { reason: row.reason })}</Aside>}
                </>
              ),
            },
            { heading: t('nominate.day.sender'), cell: (row) => senderOf(row, language) },
            {
              heading: t('nominate.day.hash'),
              cell: ({ hash }) => (
                <code className="block max-w-64 text-xs break-all text-muted select-all">{hash}</code>
              ),
            },
          ]}
        />
      </Card>
      <Card
        title={title}
        lead={otherLines && t('nominate.history.changes', { count: changedKeys(otherLines, lines).length })}
        actions={
          <QueryForm
            key={title}
            action={address.path}
            prefetch={false}
            scroll={false}
            className="flex flex-wrap items-center gap-2"
          >
            {Object.entries(kept).map(
              ([name, value]) => value && <input key={name} type="hidden" name={name} value={value} />,
            )}
            <select
              name="show"
              aria-label={t('nominate.history.show')}
              defaultValue={shown.name}
              className="control w-auto"
            >
              {options}
            </select>
            <label htmlFor="against" className="text-muted lowercase">
              {t('nominate.history.against')}
            </label>
            <select id="against" name="against" defaultValue={other?.name ?? NOTHING} className="control w-auto">
              <option value={NOTHING}>{t('nominate.history.nothing')}</option>
              {options}
            </select>
            <Button type="submit">{t('nominate.history.compare')}</Button>
          </QueryForm>
        }
      >
        <ScheduleTable
          caption={title}
          day={day}
          lines={lines}
          against={
            otherLines && {
              lines: otherLines,
              tone: 'info',
              describe: (mw) => t('nominate.history.was', { other: other.label, mw }),
            }
          }
        />
      </Card>
    </>
  );
}
