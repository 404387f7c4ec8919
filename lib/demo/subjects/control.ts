import type { Step } from '../story/steps';

export const controlSteps = (): Step[] => [];
