import type { Step } from '../story/steps';

export const companySteps = (): Step[] => [];
