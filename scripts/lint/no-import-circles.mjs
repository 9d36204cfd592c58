// The published rules of this kind pass over imports of types, and know nothing of folders.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';

const SOURCE_FOLDERS = ['main', 'renderer', 'shared'];

/** Each source file's path, with its text. */
function readSources(root) {
  const paths = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
  );
  return new Map(
    paths
      .filter((path) => /\.tsx?$/.test(path))
      .map((path) => [path, readFileSync(join(root, path), 'utf8')]),
  );
}

/** The two neighbouring folders that an import crosses between, if it does. */
function foldersOf(from, to) {
  const [source, target] = [from.split(sep), to.split(sep)];
  const parting = source.findIndex((part, at) => part !== target[at]);
  if (parting === source.length - 1 || parting === target.length - 1) return undefined;
  return [source, target].map((parts) => parts.slice(0, parting + 1).join(sep) + sep);
}

function routeBetween(graph, from, to) {
  const routes = new Map([[from, [from]]]);
  for (const [node, route] of routes) {
    if (node === to) return route;
    for (const next of graph.get(node) ?? []) if (!routes.has(next)) routes.set(next, [...route, next]);
  }
  return undefined;
}

/** Each import that is part of a circle of files or of folders, given every file's text by its path. */
export function findCircles(sources) {
  const graph = new Map();
  const steps = [...sources].flatMap(([file, text]) =>
    ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
      const target = ['.ts', '.tsx']
        .map((end) => join(dirname(file), fileName + end))
        .find((path) => sources.has(path));
      if (!target || !fileName.startsWith('.')) return [];
      return [[file, target], foldersOf(file, target)]
        .filter(Boolean)
        .map(([from, to]) => ({ file, offset: pos, from, to }));
    }),
  );
  for (const { from, to } of steps) graph.set(from, (graph.get(from) ?? new Set()).add(to));
  return steps.flatMap(({ file, offset, from, to }) => {
    const route = routeBetween(graph, to, from);
    return route ? [{ file, offset, circle: [from, ...route].join(' > ') }] : [];
  });
}

/** Worked out once for a run of ESLint, and again when an editor's ESLint has been running for a while. */
const FRESH_FOR = 60_000;
let known;

export const noImportCircles = {
  meta: { type: 'problem', schema: [], messages: { circle: 'This import is part of a circle: {{circle}}' } },
  create: (context) => ({
    Program() {
      const { cwd, filename, sourceCode } = context;
      if (!known || Date.now() - known.time > FRESH_FOR)
        known = { circles: findCircles(readSources(cwd)), time: Date.now() };
      for (const { file, offset, circle } of known.circles) {
        if (file !== relative(cwd, filename)) continue;
        const loc = sourceCode.getLocFromIndex(Math.min(offset, sourceCode.text.length));
        context.report({ loc, messageId: 'circle', data: { circle } });
      }
    },
  }),
};
