import { addDays, addMonths, monthOf } from '@/lib/engine/time/days';
import { hourAt } from '@/lib/engine/time/market-time';
import { enqueue } from '../jobs/enqueue';
import type { SubjectJobs } from '../jobs/subject-jobs';
import { previewUpload } from '../uploads/preview-upload';
import { saveUpload } from '../uploads/save-upload';
import { calculatePreliminary } from './calculate-preliminary';
import { calculateRun } from './calculate-run';
import { calculateRunPart } from './run-parts';

/** Market time. By then yesterday's readings are normally in. */
export const MORNING_HOUR = 7;

export type SettlementJob =
  'previewUpload' | 'saveUpload' | 'calculateRun' | 'calculateRunPart' | 'calculatePreliminary';

export const settlementJobs: SubjectJobs<SettlementJob> = {
  useCases: { previewUpload, saveUpload, calculateRun, calculateRunPart, calculatePreliminary },
  async queueDue(context) {
    const morning = hourAt(context.now.getTime()) >= MORNING_HOUR ? context.today : addDays(context.today, -1);
    // Last month keeps getting a figure until it is published.
    for (const month of [addMonths(monthOf(morning), -1), monthOf(morning)]) {
      await enqueue(context, 'calculatePreliminary', { month }, `preliminary/${morning}/${month}`);
    }
  },
};
