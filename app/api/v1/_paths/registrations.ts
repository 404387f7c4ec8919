import type { ZodOpenApiPathsObject } from 'zod-openapi';

export const registrationPaths: ZodOpenApiPathsObject = {};
