import { dirname, join, relative, resolve, sep } from 'node:path';

const ROOT = join(import.meta.dirname, '..');
const BELOW_MARKET = ['lib/engine', 'lib/formats', 'lib/platform'];
const MARKET_AND_BELOW = ['lib/market', ...BELOW_MARKET];

/** What each layer may import besides itself. */
const LAYERS = {
  app: ['components', ...MARKET_AND_BELOW],
  components: MARKET_AND_BELOW,
  'lib/cli': ['lib/demo', ...MARKET_AND_BELOW],
  'lib/demo': MARKET_AND_BELOW,
  'lib/market': BELOW_MARKET,
  'lib/platform': ['lib/engine'],
  'lib/formats': ['lib/engine'],
  'lib/engine': [],
};
const TYPES_ONLY = { 'lib/formats': ['lib/platform'] };
const ENGINE_PACKAGES = /^(decimal\.js|temporal-polyfill|zod)(\/|$)/;
const DATABASE = /^(lib\/platform\/database|@prisma\/[^/]+|pg|pg-boss|pg-copy-streams)(\/|$)/;

const fromRoot = (path) => relative(ROOT, path).split(sep).join('/');
const layerOf = (path) => Object.keys(LAYERS).find((layer) => `${path}/`.startsWith(`${layer}/`));

function projectPath(source, filename) {
  if (source.startsWith('@/')) return fromRoot(join(ROOT, source.slice(2)));
  return source.startsWith('.') ? fromRoot(resolve(dirname(filename), source)) : null;
}

function faultOf(layer, source, path, typesOnly) {
  if ((layer === 'app' || layer === 'components') && !typesOnly && DATABASE.test(path ?? source)) return 'database';
  if (path === null) return layer === 'lib/engine' && !ENGINE_PACKAGES.test(source) ? 'impure' : null;
  const target = layerOf(path);
  if (target === layer || LAYERS[layer].includes(target)) return null;
  if (TYPES_ONLY[layer]?.includes(target)) return typesOnly ? null : 'typesOnly';
  return 'direction';
}

/** The ESLint rule that keeps imports going one way, however a path is spelled. */
export const importRule = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      direction: '{{layer}} may not import {{source}}: imports go from app and cli, through market, to the engine.',
      typesOnly: '{{layer}} may import only types from {{source}}.',
      impure: 'lib/engine is pure calculation and may not import {{source}}.',
      database: '{{layer}} reaches the database only through a use case of lib/market, not through {{source}}.',
    },
  },
  create(context) {
    const layer = layerOf(fromRoot(context.filename));
    if (!layer) return {};
    const check = (node) => {
      const source = node.source?.value;
      if (typeof source !== 'string') return;
      const isType = (part) => (part.importKind ?? part.exportKind) === 'type';
      const typesOnly =
        node.type === 'TSImportType' || isType(node) || (node.specifiers?.length > 0 && node.specifiers.every(isType));
      const messageId = faultOf(layer, source, projectPath(source, context.filename), typesOnly);
      if (messageId) context.report({ node: node.source, messageId, data: { layer, source } });
    };
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType': check,
    };
  },
};
