// The libraries for this format keep no line numbers, and every problem with a translation needs one.
import { isUtf8 } from 'node:buffer';
import { unknownCharset } from '../config/check-directives';
import { hasErrors, type Problem, Reporter } from '../diagnostics/diagnostic';
import { NOT_ASCII } from '../source/characters';
import { findCharset } from '../source/charsets/registry';
import { decodeSource } from '../syntax/decode';
import type { SourceFile, Span } from '../source/source-file';
import type { Catalogue, Entry } from './catalogue';

const KEYWORD = /^(msgctxt|msgid_plural|msgid|msgstr(?:\[\d\])?)\s*(?=")/;
const ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  t: '\t',
  r: '\r',
  a: '\x07',
  b: '\b',
  f: '\f',
  v: '\v',
  '"': '"',
  '\\': '\\',
};
const MOST_MISTAKES = 20;

/** The charset that a PO file's header names. Text that is plainly UTF-8 was converted without a change to that. */
export function declaredCharset(bytes: Uint8Array): string | undefined {
  const latin1 = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  // The header's one string may be wrapped anywhere.
  const header = latin1
    .slice(latin1.search(/^(\xef\xbb\xbf)?\s*msgid\b/m))
    .slice(0, 10_000)
    .replace(/"\s*[\r\n]\s*"/g, '');
  const declared = /Content-Type:[^"\\]*charset=\s*([\w.:-]+)/i.exec(header)?.[1];
  return NOT_ASCII.test(latin1) && isUtf8(bytes) ? 'UTF-8' : declared;
}

/** Reads a PO file in the charset that its header names, unless a byte-order mark names another. */
export function readCatalogue(name: string, bytes: Uint8Array): Catalogue {
  const declared = declaredCharset(bytes);
  const charset = declared === undefined ? undefined : findCharset(declared);
  const { file, diagnostics } = decodeSource(name, bytes, { charset, findSwitches: () => [] });
  const report = new Reporter();
  for (const { span, message } of diagnostics) {
    report.warn('bad-bytes', span, {
      message,
      hint: "Save the file in the charset that its header's Content-Type names.",
    });
  }
  if (declared && !charset && declared !== 'CHARSET') {
    const start = Math.max(0, file.text.indexOf('Content-Type'));
    report.error('unknown-charset', { file, start, end: start }, unknownCharset(declared));
  }
  const parsed = parseCatalogue(file);
  return { ...parsed, diagnostics: [...report.diagnostics, ...parsed.diagnostics] };
}

/** The same for text that is already decoded, as an editor's is. A damaged entry is reported and left out. */
export function parseCatalogue(file: SourceFile): Catalogue {
  const reader = new PoReader(file);
  let start = 0;
  for (const line of file.text.split('\n')) {
    reader.read(line.trim(), { file, start, end: start + line.length });
    start += line.length + 1;
  }
  reader.finishEntry();
  const { entries, report } = reader;
  if (entries.length === 0 && !hasErrors(report.diagnostics)) {
    report.error(
      'bad-catalogue',
      { file, start: 0, end: 0 },
      {
        message: 'this catalogue has no entries',
        hint: 'Start one with plaice --update-translation.',
      },
    );
  }
  return { file, entries, diagnostics: report.diagnostics };
}

/** An entry that is still being read. Its fields go by their keywords, those of `#|` lines with a bar before them. */
class Draft {
  readonly fields = new Map<string, string>();
  readonly comments: string[] = [];
  lastField: string | undefined;
  translationLine: Span | undefined;
  obsolete = false;
  damaged = false;
  end: number;

  constructor(readonly firstLine: Span) {
    this.end = firstLine.end;
  }
}

class PoReader {
  readonly entries: Entry[] = [];
  readonly report = new Reporter();
  private readonly seen = new Map<string, Span>();
  private draft: Draft | undefined;

  constructor(private readonly file: SourceFile) {}

  read(line: string, span: Span): void {
    if (line === '') return;
    const [marks = ''] = /^(#~\s*\|?|#\|)\s*/.exec(line) ?? [];
    const text = line.slice(marks.length);
    if (text === '') return;
    const isPrevious = marks.includes('|');
    const isComment = text.startsWith('#');
    const [typed = '', keyword] = KEYWORD.exec(text) ?? [];
    const startsEntry = isComment || isPrevious || keyword === 'msgctxt' || keyword === 'msgid';
    if (startsEntry && this.draft?.translationLine) this.finishEntry();
    else if (keyword === 'msgid' && !isPrevious && this.draft?.fields.has('msgid')) this.finishEntry();

    const draft = (this.draft ??= new Draft(span));
    draft.end = span.end;
    draft.obsolete ||= marks.startsWith('#~');
    if (isComment) return void draft.comments.push(text);
    const field = keyword ? `${isPrevious ? '|' : ''}${keyword}` : draft.lastField;
    if (!field || !text.startsWith('"', typed.length) || (keyword && draft.fields.has(field))) {
      return this.refuse(span, {
        message: 'this line does not belong in an entry of a PO file',
        hint: 'An entry is comments, then msgid and msgstr, each with text in double quotes.',
      });
    }
    if (keyword?.startsWith('msgstr')) draft.translationLine ??= span;
    draft.lastField = field;
    draft.fields.set(field, (draft.fields.get(field) ?? '') + this.string(text.slice(typed.length), span));
  }

  finishEntry(): void {
    const { draft, file } = this;
    if (draft && !draft.damaged && draft.fields.size > 0) {
      const { fields, translationLine, obsolete, comments } = draft;
      const original = fields.get('msgid');
      const whole = { file, start: draft.firstLine.start, end: draft.end };
      const marked = (mark: RegExp): string[] =>
        comments.filter((each) => mark.test(each)).map((each) => each.replace(mark, ''));
      if (original === undefined || !translationLine) {
        this.refuse(draft.firstLine, {
          message: `this entry has no ${original === undefined ? 'msgid' : 'msgstr'}`,
          hint: 'Each entry needs both. The file may have been cut short.',
        });
      } else if (obsolete || this.isNew(`${fields.get('msgctxt')}\x04${original}`, whole)) {
        this.entries.push({
          original,
          translations: [...fields].filter(([key]) => key.startsWith('msgstr')).map(([, value]) => value),
          context: fields.get('msgctxt'),
          plural: fields.get('msgid_plural'),
          previous: fields.get('|msgid'),
          flags: marked(/^#,/)
            .flatMap((each) => each.split(',').map((flag) => flag.trim()))
            .filter(Boolean),
          translatorComments: marked(/^#(?![.:,]) ?/),
          extractedComments: marked(/^#\. ?/),
          references: marked(/^#: ?/),
          obsolete,
          place: { whole, translation: translationLine },
        });
      }
    }
    this.draft = undefined;
  }

  private isNew(key: string, entry: Span): boolean {
    const first = this.seen.get(key);
    if (!first) this.seen.set(key, entry);
    else {
      this.refuse(entry, {
        message: `this message is already in the catalogue, at line ${this.file.positionAt(first.start).line}`,
        hint: 'Keep one of the two.',
      });
    }
    return !first;
  }

  /** The text of a string in double quotes. */
  private string(typed: string, line: Span): string {
    let mistake = typed.length < 2 || !typed.endsWith('"') ? 'is not closed' : undefined;
    const text = typed
      .slice(1, -1)
      .replace(/\\([0-3]?[0-7]{1,2}|x[0-7][\da-fA-F]|.?)|"/g, (whole, code?: string) => {
        if (code && /^(\d|x.)/.test(code))
          return String.fromCharCode(parseInt(code.replace('x', ''), code[0] === 'x' ? 16 : 8));
        if (!code || !ESCAPES[code]) mistake ??= code === '' ? 'is not closed' : `has a stray ${whole}`;
        return ESCAPES[code ?? ''] ?? '';
      });
    if (mistake) {
      this.refuse(line, {
        message: `this string ${mistake}`,
        hint: 'Within its double quotes, write \\" for a quote and \\\\ for each backslash of the markup.',
      });
    }
    return text;
  }

  private refuse(span: Span, problem: Problem): void {
    if (this.draft?.damaged) return;
    if (this.draft) this.draft.damaged = true;
    if (this.report.diagnostics.length < MOST_MISTAKES) this.report.error('bad-catalogue', span, problem);
  }
}
