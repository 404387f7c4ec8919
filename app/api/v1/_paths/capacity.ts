import type { ZodOpenApiPathsObject } from 'zod-openapi';

export const capacityPaths: ZodOpenApiPathsObject = {};
