import type { Step } from '../story/steps';

export const scheduleSteps = (): Step[] => [];
