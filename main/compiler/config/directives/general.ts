import {
  boolean,
  charset,
  choice,
  type DirectiveTable,
  list,
  pairs,
  text,
  type ValueType,
} from '../definition';

/** What is wrong with a name or number is an error, which `document/topics.ts` reports. */
const topic: ValueType<readonly string[]> = { ...list, expected: 'a name, and perhaps a number' };

const LABEL_KINDS = ['chapter', 'section', 'appendix', 'figure', 'table', 'listing'];

const labelPattern: ValueType<readonly string[]> = {
  ...list,
  expected: `one of ${LABEL_KINDS.join(', ')}, and then a pattern with %n`,
  accepts: ([kind = '', pattern = '']) => LABEL_KINDS.includes(kind) && pattern.includes('%n'),
};

const termAndKey: ValueType<readonly string[]> = {
  ...list,
  expected: 'an index term, and then what it sorts as',
  accepts: ([term, key]) => Boolean(term && key),
};

export const GENERAL_DIRECTIVES = {
  chapter: { type: text, default: ['Chapter'], description: 'What a chapter is called, with a capital.' },
  section: { type: text, default: ['Section'], description: 'What a section is called, with a capital.' },
  appendix: { type: text, default: ['Appendix'], description: 'What an appendix is called, with a capital.' },
  contents: { type: text, default: ['Contents'], description: 'The heading of the table of contents.' },
  index: { type: text, default: ['Index'], description: 'The heading of the index.' },
  'input-charset': {
    type: charset,
    description: 'The charset of the rest of this file. Without it, a file is read as UTF-8 if it can be.',
  },
  quotes: {
    type: pairs,
    description: 'Opening and closing quotes for every format. Each takes the first pair that it can show.',
  },
  language: {
    type: text,
    extension: true,
    description:
      "The document's language, as a tag such as de or zh-TW. It sets Plaice's own words, quotes, dates, direction, the order of the index and the spelling dictionary.",
  },
  'label-pattern': {
    type: labelPattern,
    scope: 'each',
    extension: true,
    description: 'How one kind of label is made, with %n for its number, as in {chapter}{Part %n}.',
  },
  'index-sort': {
    type: termAndKey,
    scope: 'each',
    extension: true,
    description: 'An index term, and then the text that it is sorted and filed as.',
  },
  dialect: {
    type: choice(['halibut', 'nsis']),
    default: ['halibut'],
    extension: true,
    description:
      "With nsis, the few HTML tags of NSIS's manual become bold text, line breaks, lists and boxes.",
  },
  'topic-id': {
    type: topic,
    scope: 'local',
    extension: true,
    description: 'A name, and perhaps a number, by which a program can open the help at this section.',
  },
  'check-ignore': {
    type: list,
    scope: 'each',
    extension: true,
    description:
      'Options and help identifiers that the checks against the program pass over, one in each pair of braces. A * stands for any text.',
  },
  flags: {
    type: list,
    scope: 'each',
    extension: true,
    description:
      'The flags that conditions may name, one in each pair of braces. Declaring a flag does not set it.',
  },
  figure: {
    type: text,
    default: ['Figure'],
    extension: true,
    description: 'What a picture with a caption is called, with a capital.',
  },
  table: {
    type: text,
    default: ['Table'],
    extension: true,
    description: 'What a table with a caption is called, with a capital.',
  },
  listing: {
    type: text,
    default: ['Listing'],
    extension: true,
    description: 'What code with a caption is called, with a capital.',
  },
  tip: { type: text, default: ['Tip'], extension: true, description: 'The word that heads a tip.' },
  draft: {
    type: boolean,
    default: ['false'],
    extension: true,
    description: 'Whether this is a draft, in which reminders show and pages are marked.',
  },
  note: { type: text, default: ['Note'], extension: true, description: 'The word that heads a note.' },
  warning: {
    type: text,
    default: ['Warning'],
    extension: true,
    description: 'The word that heads a warning.',
  },
  'index-see': {
    type: text,
    default: ['see'],
    extension: true,
    description: 'The word that sends the reader from an index entry to another.',
  },
  'index-see-also': {
    type: text,
    default: ['see also'],
    extension: true,
    description: 'The words that point from an index entry to a related one.',
  },
  'keep-options-whole': {
    type: boolean,
    default: ['false'],
    extension: true,
    description: 'Whether a word of code that starts with a hyphen is kept on one line.',
  },
} as const satisfies DirectiveTable;
