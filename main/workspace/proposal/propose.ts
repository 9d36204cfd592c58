import { readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Survey } from '../../../shared/ipc/project';
import type { Project, ProjectDocument } from '../../../shared/project';
import { EMPTY_PROJECT, newDocument, newTarget, slug } from '../../../shared/project-edits';
import { describeFormat } from '../../compiler/formats/registry';
import { nodeHost } from '../build/node-host';
import { readWithinLimit } from '../build/read-file';
import { readInputs } from '../build/read-inputs';
import { type Facts, factsOf } from './facts';
import { byName, guessOrder, isNumbered, withMacrosFirst } from './order';
import { listedFiles, scriptedFiles, type TextFile, withUnnamed } from './stated-order';

const BUILD_SCRIPT =
  /(^|\/)((GNU)?makefile[^/]*|CMakeLists\.txt|meson\.build|SConscript|[^/]*\.(mk|sh|bat|cmd))$/i;
const POSSIBLE_LIST = /(^|\/)(order|toc|contents|chapters|sources|files|manifest)[^/]*$|\.(lst|list|order)$/i;
const SOURCE = /\.but$/i;
const SKIPPED_FOLDER = /^(\.|node_modules$|build$)/;
const DEEPEST = 3;

/** Ordinary files only: a link could lead out of the folder. */
function namesIn(folder: string, prefix = '', depth = 0): string[] {
  try {
    return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
      if (entry.isFile()) return entry.name.startsWith('.') ? [] : prefix + entry.name;
      const descend = entry.isDirectory() && depth < DEEPEST && !SKIPPED_FOLDER.test(entry.name);
      return descend ? namesIn(folder, `${prefix}${entry.name}/`, depth + 1) : [];
    });
  } catch {
    return [];
  }
}

function readTexts(folder: string, names: readonly string[], pattern: RegExp): TextFile[] {
  return names
    .filter((name) => pattern.test(name) && !SOURCE.test(name))
    .flatMap((name) => {
      try {
        return { name, text: readWithinLimit(join(folder, name)).toString() };
      } catch {
        return [];
      }
    });
}

/** The folder's sources, but for those that another includes. */
function readFacts(folder: string, names: readonly string[]): Facts[] {
  const { sources } = readInputs(
    names.filter((name) => SOURCE.test(name)),
    { folder },
  );
  if (sources.length === 0)
    throw new Error(`There are no .but files in ${folder}. To start a manual, choose New Project.`);
  const paths = new Set(sources.map(({ file }) => resolve(folder, file.name)));
  const host = nodeHost({
    folder,
    beforeRead: (path) => {
      if (!paths.has(path)) throw new Error('only sources have a bearing on the order');
    },
  });
  const files = sources.map((source) => factsOf(source, host));
  const outermost = files.filter(({ name }) => !files.some(({ includes }) => includes.includes(name)));
  return outermost.length > 0 ? outermost : files;
}

/** The files of one document, and the list or script that gave their order, if one did. */
interface Group {
  readonly files: readonly Facts[];
  readonly statedIn?: string;
  /** Whether the place of any chapter is a guess. */
  readonly isGuess?: boolean;
  /** Absent for a manual, even if that has a man page among its files. */
  readonly page?: Facts | undefined;
}

function documentOf({ files, page }: Group, fallbackName: string): ProjectDocument {
  const sources = files.map((file) => file.name);
  if (page) {
    const [command = '', section = '1'] = page.manPage ?? [];
    const filename = `${slug(command)}.${slug(section)}`;
    const target = { format: 'man', folder: 'build/man', filename, directives: [] };
    return { ...newDocument(`${command}(${section})`, sources), targets: [target] };
  }
  const name = files.find(({ title }) => title)?.title ?? fallbackName;
  const targets = (['html', 'pdf'] as const).map((format) =>
    newTarget(format, name, describeFormat(format).output),
  );
  return { ...newDocument(name, sources), targets };
}

/** A chapter with nothing in it but, at most, a line to introduce man pages that are now documents of their own. */
function isEmptyChapter({ firstHeading, length, name, title }: Facts, hasPages: boolean): boolean {
  if (!firstHeading || title !== undefined) return false;
  if (hasPages && length <= 2 && /\bman(ual)?\W?pages/i.test(`${name} ${firstHeading.text}`)) return true;
  return length === 1 && firstHeading.type === 'appendix';
}

function manualOf(files: readonly Facts[], scripts: readonly TextFile[], hasPages: boolean): Group {
  const all = guessOrder(files);
  const references = new Set(files.flatMap((file) => file.references));
  const guessed = all.filter(
    (file, at) =>
      !isEmptyChapter(file, hasPages) ||
      all[at + 1]?.firstHeading?.type === 'section' ||
      file.keywords.some((keyword) => references.has(keyword)),
  );
  const chapters = guessed.filter(({ firstHeading }) => firstHeading);
  for (const script of chapters.length > 1 ? scripts : []) {
    const named = scriptedFiles(guessed, script);
    if (!named) continue;
    const isGuess = chapters.some((file) => !named.includes(file));
    return { files: withMacrosFirst(withUnnamed(named, guessed), []), statedIn: script.name, isGuess };
  }
  return { files: guessed, isGuess: chapters.length > 1 && !chapters.every(isNumbered) };
}

/** Each man page is a document, and the rest make the manuals. */
function groupsOf(files: readonly Facts[], scripts: readonly TextFile[]): Group[] {
  const pages = files.filter((file) => file.manPage);
  const pageSetUp =
    pages.length > 0
      ? files.filter((file) => !file.manPage && file.setsUpMan && file.title === undefined)
      : [];
  const rest = files.filter((file) => !pages.includes(file) && !pageSetUp.includes(file));
  const hasManual = pages.length === 0 || rest.some((file) => file.firstHeading);

  // Where several files have both a title and chapters, each is a book by itself.
  const whole = rest.filter((file) => file.title !== undefined && file.firstHeading);
  const books = whole.length > 1 ? whole : [];
  const parts = rest.filter((file) => !books.includes(file));
  const references = new Set(parts.flatMap((file) => file.references));
  const alsoInManual = pages.filter(
    ({ firstHeading, keywords }) =>
      (firstHeading?.type === 'appendix' && whole.length === 0) ||
      keywords.some((keyword) => references.has(keyword)),
  );
  const isOnlyMacros = books.length > 0 && parts.every(({ length }) => length === 0);
  const macroFiles = parts.filter(({ firstHeading, title }) => !firstHeading && title === undefined);
  const shared = hasManual ? pageSetUp : [...guessOrder(parts), ...pageSetUp];
  return [
    ...(hasManual && !isOnlyMacros ? [manualOf([...parts, ...alsoInManual], scripts, pages.length > 0)] : []),
    ...books.map((book) => ({ files: withMacrosFirst([book], macroFiles) })),
    ...pages.map((page) => ({ files: withMacrosFirst([...shared, page], macroFiles), page })),
  ].filter((group) => group.files.length > 0);
}

/** A document for each list of files. Of two lists with the same chapters, the first by name counts. */
function listedGroups(files: readonly Facts[], lists: readonly TextFile[]): Group[] {
  const groups = new Map<string, Group>();
  for (const list of lists) {
    const listed = listedFiles(files, list) ?? [];
    const chapters = listed.filter(({ firstHeading }) => firstHeading);
    const key = chapters.map(({ name }) => name).join('\n');
    const pages = listed.filter(({ manPage }) => manPage);
    const isManual = pages.length > 1 || listed.some(({ title, manPage }) => title && !manPage);
    const page = isManual ? undefined : pages[0];
    if (key && !groups.has(key)) groups.set(key, { files: listed, statedIn: list.name, page });
  }
  return [...groups.values()];
}

/** A project for the .but files in a folder, with what a writer needs to judge it by. */
export function surveyFolder(folder: string): Survey {
  const names = namesIn(folder).sort(byName);
  const files = readFacts(folder, names);
  const listed = listedGroups(files, readTexts(folder, names, POSSIBLE_LIST));
  const isListed = (file: Facts): boolean => listed.some((group) => group.files.includes(file));
  const found = groupsOf(files, readTexts(folder, names, BUILD_SCRIPT)).filter((group) =>
    group.page
      ? !listed.some(({ page }) => page === group.page)
      : !group.files.some((file) => file.firstHeading && isListed(file)),
  );
  const groups = [...listed, ...found].sort((a, b) => Number(Boolean(a.page)) - Number(Boolean(b.page)));
  return {
    project: { ...EMPTY_PROJECT, documents: groups.map((group) => documentOf(group, basename(folder))) },
    orders: groups.map(({ statedIn, isGuess = false }) => ({ statedIn, isGuess })),
    titles: Object.fromEntries(
      files.map(({ name, title, firstHeading }) => [name, title ?? firstHeading?.text ?? '']),
    ),
    unused: files
      .filter((file) => !groups.some((group) => group.files.includes(file)))
      .map(({ name }) => name),
  };
}

export function proposeProject(folder: string): Project {
  return surveyFolder(folder).project;
}
