import type { ZodOpenApiPathsObject } from 'zod-openapi';

export const schedulePaths: ZodOpenApiPathsObject = {};
