import type { Step } from '../story/steps';

export const borderSteps = (): Step[] => [];
