// Markdown is read by way of HTML, so that the HTML within it needs no second reader.
import { decodeText } from '../decode-text';
import { convertHtml } from '../html/convert';
import { parseHtml } from '../html/dom';
import type { Page } from '../html/page';
import { IMPORT_LIMITS, megabytes, type Reader, tooLarge } from '../reader';
import { type Block, loss, type Manual } from '../tree';
import { toHtml } from './to-html';
import { asString, readYamlMap } from './yaml-map';

const FRONT_MATTER = /^---[ \t]*\n(\S[^]{0,20000}?)\n(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const KEPT_KEYS = ['title', 'subtitle', 'author', 'authors', 'copyright', 'lang', 'language'];

export const readMarkdown: Reader = (file, bytes, host) =>
  readMarkdownText(decodeText(file, bytes), file, host);

export async function readMarkdownText(source: string, file: string, host: Page['host']): Promise<Manual> {
  if (source.length > IMPORT_LIMITS.markdown)
    throw tooLarge(file, `${megabytes(IMPORT_LIMITS.markdown)} of Markdown`);
  const [front = '', yaml] = FRONT_MATTER.exec(source) ?? [];
  const fields = yaml === undefined ? undefined : await readYamlMap(yaml);
  const { html, lines, comments } = toHtml(
    fields ? front.replace(/[^\n]/g, '') + source.slice(front.length) : source,
  );
  const root = parseHtml(`<body>${html}`, { file });
  const originOf: Page['originOf'] = (line) => ({ file, line: (lines[line - 1] ?? 0) + 1 });
  const blocks = convertHtml(root, root, { file, host, originOf, made: 'typed' });

  const notes: Block[] = [];
  const others = Object.keys(fields ?? {}).filter((key) => !KEPT_KEYS.includes(key));
  if (others.length > 0)
    notes.push(loss({ file, line: 1 }, `the front matter's ${others.join(', ')} is left out`));
  const [firstComment] = comments;
  if (firstComment !== undefined) {
    const message =
      comments.length === 1
        ? 'a comment is left out'
        : `this and ${comments.length - 1} later comments are left out`;
    notes.push(loss({ file, line: firstComment + 1 }, message));
  }
  return {
    title: asString(fields?.title),
    subtitle: asString(fields?.subtitle),
    authors: [fields?.author, fields?.authors].flat().flatMap((author) => asString(author) ?? []),
    copyright: asString(fields?.copyright),
    language: asString(fields?.lang ?? fields?.language),
    blocks: [...notes, ...blocks],
  };
}
