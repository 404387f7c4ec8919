import { Badge, type Tone } from '@/components/ui/status';
import type { UploadStage } from '@/lib/market/uploads/read-uploads';
import { getLanguage } from '@/lib/platform/i18n/request-language';

const TONES: Record<UploadStage, Tone> = {
  reading: 'info',
  saving: 'info',
  ready: 'warn',
  faulty: 'bad',
  failed: 'bad',
  saved: 'good',
  discarded: 'neutral',
};

export async function UploadBadge({ stage }: { stage: UploadStage }) {
  return <Badge tone={TONES[stage]}>{(await getLanguage()).t(`uploads.stage.${stage}`)}</Badge>;
}
