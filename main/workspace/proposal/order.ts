// A guess at the order of a manual's files, from the files alone.
import type { Facts } from './facts';

const OPENINGS = [
  /intro|overview|preface|about|welcome/i,
  /install|start|quick|tutorial/i,
  /(\b|_)us(ing|age)/i,
];
const HELP = /faq|trouble|error|feedback/i;
const RECORDS = /credit|licen[cs]e|history|change/i;

const collator = new Intl.Collator('en', { numeric: true });
export const withoutEnding = (name: string): string => name.replace(/\.but$/i, '');

export const byName = (a: string, b: string): number => collator.compare(withoutEnding(a), withoutEnding(b));

/** Whoever numbered a file has chosen its place. */
export const isNumbered = ({ name }: Facts): boolean => /\d/.test(name);

/** Macros must come before their uses. The rest is the custom of books. */
function part({ title, firstHeading, macros, hasBackMatter }: Facts): number {
  if (title !== undefined) return 1;
  if (firstHeading) return firstHeading.type === 'appendix' ? 4 : 3;
  if (macros.length > 0) return 0;
  return hasBackMatter ? 5 : 2;
}

/** Help with problems ends the chapters, but leads the appendices. */
function placeInPart(file: Facts): number {
  const { name, firstHeading } = file;
  const middle = OPENINGS.length;
  if (isNumbered(file)) return middle;
  const isAppendix = firstHeading?.type === 'appendix';
  if (HELP.test(name)) return isAppendix ? 0 : middle + 1;
  if (RECORDS.test(name)) return middle + 2;
  const opening = OPENINGS.findIndex(
    (pattern, at) => pattern.test(name) || (at < 2 && pattern.test(firstHeading?.text ?? '')),
  );
  return opening >= 0 && !isAppendix ? opening : middle;
}

/** A file with a chapter, and then those that hold more of its sections. */
type Run = [Facts, ...Facts[]];

const referencesTo = (from: Facts, to: Facts): number =>
  from.references.filter((keyword) => to.keywords.includes(keyword)).length;

/** A file that starts below chapter level joins the chapter that it is named after, or shares most references with. */
function runsOf(files: readonly Facts[]): Run[] {
  const isPart = ({ firstHeading, title }: Facts): boolean =>
    firstHeading?.type === 'section' && title === undefined;
  const runs = files.filter((file) => !isPart(file)).map((file): Run => [file]);
  const chapters = runs.filter(([{ firstHeading }]) => firstHeading);
  const depth = ({ firstHeading }: Facts): number => firstHeading?.depth ?? 0;
  const parts = files.filter(isPart);
  // A subsection needs a section before it, but numbers say more than depth does.
  if (!parts.every(isNumbered)) parts.sort((a, b) => depth(a) - depth(b));
  for (const file of parts) {
    const neighbour = chapters.filter(([{ name }]) => byName(name, file.name) < 0).at(-1);
    const isNamedAfter = neighbour && file.name.startsWith(withoutEnding(neighbour[0].name));
    // A history or a list of questions mentions everything, and holds none of it.
    const ties = chapters.map((run) =>
      HELP.test(run[0].name) || RECORDS.test(run[0].name)
        ? 0
        : run.reduce((sum, each) => sum + referencesTo(each, file) + referencesTo(file, each), 0),
    );
    const most = Math.max(0, ...ties);
    const run = isNamedAfter || isNumbered(file) || most === 0 ? neighbour : chapters[ties.indexOf(most)];
    if (run) run.push(file);
    else runs.push([file]);
  }
  return runs;
}

/** Where custom leaves a choice, the next chapter is the one that the text so far mentions first. */
export function guessOrder(files: readonly Facts[]): Facts[] {
  const byCustom = ([a]: Run, [b]: Run): number => part(a) - part(b) || placeInPart(a) - placeInPart(b);
  const left = runsOf([...files].sort((a, b) => byName(a.name, b.name))).sort(byCustom);
  const ordered: Facts[] = [];
  const mentions = new Map<string, number>();
  const firstMention = ([{ keywords }]: Run): number =>
    keywords.reduce((least, keyword) => Math.min(least, mentions.get(keyword) ?? least), mentions.size);
  for (let [next] = left; next; [next] = left) {
    const rivals = isNumbered(next[0]) ? [] : left.filter((run) => byCustom(run, left[0] ?? run) === 0);
    for (const rival of rivals) if (firstMention(rival) < firstMention(next)) next = rival;
    left.splice(left.indexOf(next), 1);
    ordered.push(...next);
    for (const keyword of next.flatMap(({ references }) => references))
      if (!mentions.has(keyword)) mentions.set(keyword, mentions.size);
  }
  return withMacrosFirst(ordered, ordered);
}

/** The files, with each that defines a macro before its first use. Those come from `available`. */
export function withMacrosFirst(files: readonly Facts[], available: readonly Facts[]): Facts[] {
  const seen = new Set<Facts>();
  const ordered: Facts[] = [];
  function place(file: Facts): void {
    if (seen.has(file)) return;
    seen.add(file);
    for (const macro of new Set(file.neededMacros)) {
      const defines = ({ macros }: Facts): boolean => macros.includes(macro);
      const definer = ordered.find(defines) ?? files.find(defines) ?? available.find(defines);
      if (definer) place(definer);
    }
    ordered.push(file);
  }
  files.forEach(place);
  return ordered;
}
