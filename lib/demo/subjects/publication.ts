import type { Step } from '../story/steps';

export const publicationSteps = (): Step[] => [];
