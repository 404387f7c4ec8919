import { OPERATOR, type AnnexBlock, type AnnexForm } from '@/lib/formats/annex/annex-content';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Badge, type Tone } from '../ui/status';
import { Table } from '../ui/table';

const TONES: Record<AnnexForm['status'], Tone> = {
  draft: 'neutral',
  signing: 'warn',
  submitted: 'info',
  registered: 'good',
  returned: 'neutral',
  refused: 'bad',
  withdrawn: 'neutral',
};

export async function RegistrationBadge({ status }: Pick<AnnexForm, 'status'>) {
  const { t } = await getLanguage();
  return <Badge tone={TONES[status]}>{t(`applications.form.status.${status}`)}</Badge>;
}

export function FilledFields({ items }: { items: [label: string, value: React.ReactNode][] }) {
  return (
    <dl className="divide-y divide-line">
      {items.map(([label, value], index) => (
        <div key={index} className="grid gap-x-4 py-1.5 sm:grid-cols-[14rem_minmax(0,1fr)]">
          <dt className="text-muted">{label}</dt>
          <dd className="font-medium wrap-anywhere">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Block({ block }: { block: AnnexBlock }) {
  if ('heading' in block) return <h3 className="pt-2 font-semibold text-accent-strong first:pt-0">{block.heading}</h3>;
  if ('text' in block) return <p className="max-w-3xl wrap-anywhere">{block.text}</p>;
  if ('fields' in block) return <FilledFields items={block.fields} />;
  const columns = block.columns.map((heading, index) => ({ heading, cell: (row: string[]) => row[index] }));
  return <Table caption={block.columns.join(', ')} columns={columns} rows={block.rows} />;
}

/** The words that are signed, in the reader's language. It stands in a card. */
export async function AnnexText({ content }: Pick<AnnexForm, 'content'>) {
  const { locale } = await getLanguage();
  return (
    <div className="space-y-2">
      {content.text[locale].blocks.map((block, index) => (
        <Block key={index} block={block} />
      ))}
    </div>
  );
}

/** Who has signed and who has not, with OST last. It stands in a card. */
export async function SignatureList({ form }: { form: Pick<AnnexForm, 'content' | 'signatures'> }) {
  const { t, format } = await getLanguage();
  return (
    <ul className="divide-y divide-line">
      {[...form.content.signers, { key: OPERATOR, name: 'OST' }].map(({ key, name }) => {
        const signature = form.signatures[key];
        return (
          <li key={key} className="py-2.5 wrap-anywhere first:pt-0 last:pb-0">
            <p className="flex items-start justify-between gap-3 font-medium">
              {name}
              <Badge tone={signature ? 'good' : 'neutral'}>
                {t(signature ? 'applications.form.signed' : 'applications.form.notSigned')}
              </Badge>
            </p>
            {signature && (
              <>
                <p>{`${signature.name}, ${signature.position}`}</p>
                <p className="text-xs text-muted">{`${signature.place}, ${format.instant(signature.signedAt)}`}</p>
                <p className="text-xs text-muted">
                  {t(`applications.form.proof.${signature.proof}`, { email: signature.email })}
                </p>
              </>
            )}
          </li>
        );
      })}
    </ul>
  );
}
