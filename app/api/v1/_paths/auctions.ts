import type { ZodOpenApiPathsObject } from 'zod-openapi';

export const auctionPaths: ZodOpenApiPathsObject = {};
