import { PHASE_DEVELOPMENT_SERVER } from 'next/constants.js';

const contentSecurityPolicy = (development) =>
  [
    "default-src 'self'",
    // Next streams a page's data in inline scripts, and its development build evaluates modules.
    `script-src 'self' 'unsafe-inline'${development ? " 'unsafe-eval'" : ''}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');

const securityHeaders = (development) =>
  Object.entries({
    'Content-Security-Policy': contentSecurityPolicy(development),
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Permissions-Policy': 'camera=(), geolocation=(), microphone=()',
    'Referrer-Policy': 'same-origin',
    'X-Content-Type-Options': 'nosniff',
    'X-Frame-Options': 'DENY',
  }).map(([key, value]) => ({ key, value }));

/** @returns {import('next').NextConfig} */
export default function nextConfig(phase) {
  return {
    distDir: process.env.OST_DIST_DIR || '.next',
    outputFileTracingRoot: import.meta.dirname,
    poweredByHeader: false,
    devIndicators: false,
    agentRules: false,
    experimental: { agentUpgrade: false, authInterrupts: true },
    images: { unoptimized: true },
    // These read files beside their own code, or load native code.
    serverExternalPackages: [
      '@node-rs/argon2',
      'dejavu-fonts-ttf',
      'nodemailer',
      'pdfkit',
      'pg',
      'pg-boss',
      'pg-copy-streams',
      'pino',
      'prom-client',
    ],
    // `npm run typecheck` checks types. Next rewrites the tsconfig it is given, unless that extends another.
    typescript: { ignoreBuildErrors: true, tsconfigPath: 'tsconfig.next.json' },
    headers: async () => [{ source: '/:path*', headers: securityHeaders(phase === PHASE_DEVELOPMENT_SERVER) }],
  };
}
