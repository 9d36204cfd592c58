import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import * as v from 'valibot';
import type { Project } from '../../../shared/project';
import { editionNameMistake } from '../../../shared/project-edits';
import type { Diagnostic, Problem } from '../../compiler/diagnostics/diagnostic';
import { FORMATS } from '../../compiler/formats/registry';
import { decodeSource } from '../../compiler/syntax/decode';
import type { SourceFile } from '../../compiler/source/source-file';

/** Raise it, with a migration, for any change that an older Plaice would misread. */
const VERSION = 2;
const MOST_EDITIONS = 200;

const path = v.pipe(
  v.string(),
  v.nonEmpty('a path cannot be empty'),
  v.transform((typed) => typed.replaceAll('\\', '/')),
);
const directives = v.optional(
  v.array(v.pipe(v.array(v.string()), v.nonEmpty('a directive needs a key'))),
  [],
);

// Strict objects: a misspelt key is reported, where it would otherwise be lost at the next save.
const target = v.strictObject({
  format: v.picklist(FORMATS),
  folder: v.optional(path, '.'),
  filename: v.optional(path),
  directives,
});
const document = v.strictObject({
  name: v.string(),
  sources: v.array(path),
  fonts: v.optional(v.array(path), []),
  inputCharset: v.optional(v.string()),
  directives,
  targets: v.optional(v.array(target), []),
  checks: v.optional(v.strictObject({ topics: v.optional(path), options: v.optional(path) })),
});
const edition = v.strictObject({
  name: v.string(),
  flags: v.optional(v.array(v.string()), []),
  variables: v.optional(
    v.pipe(
      v.unknown(),
      v.check((value) => !Array.isArray(value), 'give each name and its text in braces, not brackets'),
      v.record(v.string(), v.string()),
    ),
    {},
  ),
  directives,
  catalogue: v.optional(path),
});
/** Version 2 only adds optional members, `editions` and `checks`, so version 1 is read by the same rules. */
const projectFile = v.strictObject({
  version: v.picklist([1, VERSION]),
  documents: v.array(document),
  editions: v.optional(
    v.pipe(v.array(edition), v.maxLength(MOST_EDITIONS, `a project may have ${MOST_EDITIONS} editions`)),
  ),
  strict: v.optional(v.boolean(), false),
  words: v.optional(v.array(v.string()), []),
});

export type ReadProject = { readonly project: Project } | { readonly error: Diagnostic };

/** Reads the bytes of a `.plaice` file. A damaged one, or one from a newer Plaice, gives an error with its place. */
export function parseProject(name: string, bytes: Uint8Array): ReadProject {
  const { file } = decodeSource(name, bytes, { findSwitches: () => [] });
  const errors: ParseError[] = [];
  const tree = parseJson(file.text, errors);
  const [syntaxError] = errors;
  if (syntaxError || !tree) {
    const what = syntaxError
      ? printParseErrorCode(syntaxError.error).replace(/(?<=.)(?=[A-Z])/g, ' ')
      : 'no value';
    return failure(file, syntaxError, {
      message: `the project file is not valid JSON: ${what.toLowerCase()}`,
      hint: 'Correct it in a text editor. JSON has no comments, and no comma after the last item.',
    });
  }
  const version = findNodeAtLocation(tree, ['version']);
  if (version?.type === 'number' && version.value > VERSION) {
    return failure(file, version, {
      message: `the project file is version ${String(version.value)}, from a newer Plaice`,
      hint: 'Update Plaice to open it.',
    });
  }
  const result = v.safeParse(projectFile, getNodeValue(tree));
  if (!result.success) return describeIssue(file, tree, result.issues[0]);
  const { documents, editions = [], strict, words } = result.output;
  for (const index of editions.keys()) {
    const message = editionNameMistake(editions, index);
    const name = findNodeAtLocation(tree, ['editions', index, 'name']);
    if (message) return failure(file, name, { message, hint: 'Give the edition another name.' });
  }
  return { project: { documents, ...(editions.length > 0 && { editions }), strict, words } };
}

function parseJson(text: string, errors: ParseError[]): Node | undefined {
  try {
    return parseTree(text, errors, { disallowComments: true });
  } catch {
    // Brackets nested deeper than the stack.
    return undefined;
  }
}

function describeIssue(file: SourceFile, tree: Node, issue: v.BaseIssue<unknown>): ReadProject {
  const keys = (issue.path ?? []).map((step) => step.key as string | number);
  const node = findNodeAtLocation(tree, keys) ?? findNodeAtLocation(tree, keys.slice(0, -1));
  const subject = keys.length > 0 ? `"${keys.join('.')}"` : 'the project';
  let message = `${subject} should be ${issue.expected}, not ${issue.received}`;
  if (issue.kind === 'validation') message = `${subject}: ${issue.message}`;
  else if (issue.expected === 'never') message = `${subject} is not a setting that a project has`;
  else if (issue.input === undefined) message = `${subject} is missing`;
  return failure(file, node, { message, hint: 'Correct the project file in a text editor.' });
}

function failure(
  file: SourceFile,
  at: { offset: number; length: number } | undefined,
  problem: Problem,
): ReadProject {
  const start = at?.offset ?? 0;
  const span = { file, start, end: start + (at?.length ?? 0) };
  return { error: { severity: 'error', code: 'bad-project', span, ...problem } };
}

/** The text of a `.plaice` file. It leaves out what is at its default, and keeps a directive on one line. */
export function formatProject({ documents, editions = [], strict, words }: Project): string {
  const stored = {
    // Older releases can open a project that uses nothing newer than they are.
    version: editions.length > 0 || documents.some(({ checks }) => unlessBlank(checks)) ? VERSION : 1,
    documents: documents.map(({ name, sources, fonts, inputCharset, directives, targets, checks }) => ({
      name,
      sources,
      fonts: unlessEmpty(fonts),
      inputCharset,
      directives: unlessEmpty(directives),
      targets: targets.map(({ format, folder, filename, directives }) => ({
        format,
        folder: folder || '.',
        filename: filename || undefined,
        directives: unlessEmpty(directives),
      })),
      checks: unlessBlank(checks),
    })),
    editions: unlessEmpty(editions)?.map(({ name, flags, variables, directives, catalogue }) => ({
      name,
      flags: unlessEmpty(flags),
      variables: unlessBlank(variables),
      directives: unlessEmpty(directives),
      catalogue: catalogue || undefined,
    })),
    strict: strict || undefined,
    words: unlessEmpty(words),
  };
  const text = JSON.stringify(stored, undefined, 2);
  // Only a directive is an array that starts its own line.
  return `${text.replace(/^( *)\[\n((?: *".*\n)+) *\]/gm, (_, indent: string, items: string) => `${indent}[${items.trim().replace(/\n */g, ' ')}]`)}\n`;
}

function unlessEmpty<T>(items: readonly T[]): readonly T[] | undefined {
  return items.length > 0 ? items : undefined;
}

function unlessBlank<T extends object>(members: T | undefined): T | undefined {
  return Object.values(members ?? {}).some((value) => value !== undefined) ? members : undefined;
}
