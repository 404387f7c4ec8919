import type { Step } from '../story/steps';

export const studySteps = (): Step[] => [];
