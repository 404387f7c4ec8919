// The content security policy has a nonce for each request: see lib/platform/runtime/browser-guards.ts.
const securityHeaders = Object.entries({
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Permissions-Policy': 'camera=(), geolocation=(), microphone=()',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
}).map(([key, value]) => ({ key, value }));

/** @returns {import('next').NextConfig} */
export default function nextConfig() {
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
    headers: async () => [{ source: '/:path*', headers: securityHeaders }],
  };
}
