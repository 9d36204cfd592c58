import { BLANK_ENTRY, type Entry, isHeader } from './catalogue';

const WIDTH = 79;
const ESCAPES: Readonly<Record<string, string>> = {
  '\n': '\\n',
  '\t': '\\t',
  '\r': '\\r',
  '"': '\\"',
  '\\': '\\\\',
};

/** The text of a PO file, to be stored as UTF-8. Its header is made to say so. */
export function writeCatalogue(entries: readonly Entry[]): string {
  const header = entries.find(isHeader) ?? newHeader('', '');
  const fields = (header.translations[0] ?? '').split('\n').filter(Boolean);
  const type = 'Content-Type: text/plain; charset=UTF-8';
  const at = fields.findIndex((field) => /^content-type:/i.test(field));
  fields[at < 0 ? fields.length : at] = type;
  const utf8Header = { ...header, translations: [`${fields.join('\n')}\n`] };
  return writeEntries([utf8Header, ...entries.filter((entry) => !isHeader(entry))]);
}

/** The same with the header as it is, for text that is stored in the charset that it came in. */
export function writeEntries(entries: readonly Entry[]): string {
  return `${entries.map(writeEntry).join('\n\n')}\n`;
}

/** It has no dates, so that the same source always gives the same file. */
export function newHeader(project: string, language: string): Entry {
  const fields = [
    `Project-Id-Version: ${project}`,
    'PO-Revision-Date: ',
    'Last-Translator: ',
    'Language-Team: ',
    `Language: ${language}`,
    'MIME-Version: 1.0',
    'Content-Type: text/plain; charset=UTF-8',
    'Content-Transfer-Encoding: 8bit',
  ];
  return { ...BLANK_ENTRY, translations: [`${fields.join('\n')}\n`] };
}

/** One entry's lines, with no line end after the last. */
export function writeEntry(entry: Entry): string {
  const { translations, flags, plural, obsolete } = entry;
  const field = (keyword: string, text: string | undefined, mark = obsolete ? '#~ ' : ''): string[] =>
    text === undefined ? [] : stringLines(keyword, text, WIDTH - mark.length).map((line) => mark + line);
  return [
    ...entry.translatorComments.map((comment) => `# ${comment}`.trimEnd()),
    ...entry.extractedComments.map((comment) => `#. ${comment}`),
    ...entry.references.map((reference) => `#: ${reference}`),
    ...(flags.length > 0 ? [`#, ${flags.join(', ')}`] : []),
    ...field('msgid', entry.previous, obsolete ? '#~| ' : '#| '),
    ...field('msgctxt', entry.context),
    ...field('msgid', entry.original),
    ...field('msgid_plural', plural),
    ...translations.flatMap((text, form) => field(plural === undefined ? 'msgstr' : `msgstr[${form}]`, text)),
  ].join('\n');
}

/** Wraps after spaces and line ends, as gettext's own tools do. */
function stringLines(keyword: string, text: string, width: number): string[] {
  const escape = (part: string): string =>
    part.replace(
      /[\0-\x1f"\\]/g,
      (each) => ESCAPES[each] ?? `\\${each.charCodeAt(0).toString(8).padStart(3, '0')}`,
    );
  const oneLine = `${keyword} "${escape(text)}"`;
  if (oneLine.length <= width && !/\n./s.test(text)) return [oneLine];
  const lines: string[] = [];
  let line = '';
  for (const word of text.match(/[^ \n]*(?: +|\n)|[^ \n]+/g) ?? []) {
    const escaped = escape(word);
    const isFull = line.endsWith('\\n') || line.length + escaped.length + '""'.length > width;
    if (isFull) lines.push(line);
    line = isFull ? escaped : line + escaped;
  }
  return [`${keyword} ""`, ...[...lines, line].filter(Boolean).map((each) => `"${each}"`)];
}
