import type { Reporter } from '../diagnostics/diagnostic';
import { nearest } from '../diagnostics/nearest';
import type { Document, Topic } from '../document/model';
import { placeName, type SourceFile } from '../source/source-file';
import { ignoredNames } from './ignored-names';
import { type Identifier, readHeader } from './read-header';

const MOST_SUGGESTIONS = 30;
/** The prefixes that Windows programs give to help identifiers. */
const USUAL_FAMILIES = ['IDH_', 'HID_', 'HIDD_', 'HIDC_', 'HIDR_'];

/**
 * Compares a program's header with the topics of its manual. `documents` are the manual's editions and formats: an
 * identifier needs a section in only one of them.
 */
export function checkTopics(documents: readonly Document[], header: SourceFile, report: Reporter): void {
  const all = readHeader(header);
  if (all.length === 0) {
    return report.warn(
      'nothing-to-check',
      { file: header, start: 0, end: 0 },
      {
        message: 'this header defines no identifiers, so no topics were checked',
        hint: 'Give the file that has lines such as #define IDH_FILL 1001.',
      },
    );
  }
  const topics = documents.flatMap((document) => document.topics);
  const byName = groupedBy(topics, ({ name }) => name.toLowerCase());
  const byNumber = groupedBy(topics, ({ number }) => number);
  const named = ({ name, value }: Identifier): Topic[] =>
    byName.get(name.toLowerCase()) ??
    (typeof value === 'string' ? byName.get(value.toLowerCase()) : undefined) ??
    [];
  // A program that opens HTML pages may name a section by its keyword.
  const sectionsNamed = ({ value }: Identifier): unknown[] =>
    typeof value === 'string' ? documents.flatMap(({ keywords }) => keywords.get(value)?.section ?? []) : [];

  const isIgnored = ignoredNames(documents);
  const opened = new Set<unknown>();
  const missing: Identifier[] = [];
  for (const identifier of helpIdentifiers(
    all,
    (each) => named(each).length + sectionsNamed(each).length > 0,
    topics.some(({ number }) => number !== undefined),
  )) {
    const { name, value } = identifier;
    const own = named(identifier);
    const found = own.length === 0 && typeof value === 'number' ? (byNumber.get(value) ?? []) : own;
    const sections = [...found.map(({ section }) => section), ...sectionsNamed(identifier)];
    for (const section of sections) opened.add(section);
    if (isIgnored(name)) continue;
    if (sections.length === 0) missing.push(identifier);
    checkNumber(identifier, own, report);
  }

  const unused = topics.filter(({ name, section }) => !opened.has(section) && !isIgnored(name));
  missing.forEach((identifier, count) => {
    const { name, value } = identifier;
    const wanted = typeof value === 'string' ? value : name;
    const like =
      count < MOST_SUGGESTIONS
        ? nearest(
            wanted,
            unused.map((topic) => topic.name),
          )
        : undefined;
    const directive = `\\cfg{topic-id}{${name}}${typeof value === 'number' ? `{${value}}` : ''}`;
    report.warn('missing-topic', identifier, {
      message: `${name} opens no section of the document`,
      hint: like
        ? `Is it the topic ${like}?`
        : `Put ${directive} after a heading, or pass over it with \\cfg{check-ignore}{${name}}.`,
    });
  });
  for (const { name, directive } of unused) {
    report.warn('unused-topic', directive, {
      message: `nothing in the program's header opens the topic ${name}`,
      hint: `Add it to ${header.name}, or pass over it with \\cfg{check-ignore}{${name}}.`,
    });
  }
}

/**
 * A header such as resource.h defines much else. Help identifiers are told by their prefix: a usual one, or that of
 * an identifier which does name a section. If none has such a prefix, they all count. Where a prefix's
 * sections are all named by strings and no topic has a number, its other constants are limits and the like.
 */
function helpIdentifiers(
  all: readonly Identifier[],
  namesSection: (identifier: Identifier) => boolean,
  hasNumberedTopics: boolean,
): readonly Identifier[] {
  const familyOf = ({ name }: Identifier): string => /^_*[^_]+_/.exec(name)?.[0] ?? '';
  const isString = ({ value }: Identifier): boolean => typeof value === 'string';
  const naming = all.filter(namesSection);
  const families = new Set(naming.map(familyOf));
  const ofAnyValue = new Set([
    ...USUAL_FAMILIES,
    ...naming.filter((each) => hasNumberedTopics || !isString(each)).map(familyOf),
  ]);
  const related = all.filter(
    (each) => ofAnyValue.has(familyOf(each)) || (isString(each) && families.has(familyOf(each))),
  );
  return related.length > 0 ? related : all;
}

function checkNumber(identifier: Identifier, topics: readonly Topic[], report: Reporter): void {
  const { name, value } = identifier;
  const [first] = topics;
  if (typeof value !== 'number' || !first || topics.some(({ number }) => number === value)) return;
  const numbered = topics.find(({ number }) => number !== undefined);
  report.warn('topic-number', (numbered ?? first).directive, {
    message: `${name} is ${value} at ${placeName(identifier)}, but ${numbered?.number ?? 'has no number'} here`,
    hint: `A program opens help by the number. Write \\cfg{topic-id}{${name}}{${value}}.`,
  });
}

function groupedBy<Key>(topics: readonly Topic[], keyOf: (topic: Topic) => Key): Map<Key, Topic[]> {
  const groups = new Map<Key, Topic[]>();
  for (const topic of topics) if (!groups.get(keyOf(topic))?.push(topic)) groups.set(keyOf(topic), [topic]);
  return groups;
}
