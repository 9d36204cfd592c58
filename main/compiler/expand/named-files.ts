import type { Reporter } from '../diagnostics/diagnostic';
import type { Host } from '../host';
import type { Charset } from '../source/charsets/charset';
import type { DecodedSource } from '../syntax/decode';
import type { Argument } from '../syntax/inline';
import { readSource } from '../syntax/read-source';

/**
 * Reads the file at a path that a source gives. One written on Windows may have backslashes or the wrong case, and
 * is then found with a warning. It throws what `read` threw if there is no such file.
 */
export function readNamedFile<Content>(
  path: Argument,
  host: Host,
  report: Reporter,
  read: (path: string, beside: string) => Content,
): Content {
  const beside = path.file.name;
  try {
    return read(path.text, beside);
  } catch (error) {
    const respelt = host.respell(path.text, beside);
    if (respelt === undefined || respelt === path.text) throw error;
    const content = read(respelt, beside);
    const isTypedHere = path.file.text[path.start - 1] === '{' && path.file.text[path.end] === '}';
    const replacement = respelt.replace(/[\\{}]/g, '\\$&');
    report.warn('path-spelling', path, {
      message: `there is no "${path.text}", so "${respelt}" was used`,
      hint: 'Spell the path as the file is named, with forward slashes, so that it works on every system.',
      fixes: isTypedHere ? [{ title: `Change to ${respelt}`, span: path, replacement }] : [],
    });
    return content;
  }
}

/** A host returns the same bytes for a file that has not changed, so each is decoded once. */
const decoded = new WeakMap<Uint8Array, { charset: Charset | undefined; source: DecodedSource }>();

/** The text of a file that `\include` or `\listing` names. It throws an `Error` that says why it cannot be read. */
export function readNamedText(
  path: Argument,
  host: Host,
  charset: Charset | undefined,
  report: Reporter,
): DecodedSource {
  const { name, content } = readNamedFile(path, host, report, (each, beside) => host.readText(each, beside));
  if ('file' in content) return content;
  const known = decoded.get(content);
  if (known?.source.file.name === name && known.charset === charset) return known.source;
  const source = readSource(name, content, charset);
  decoded.set(content, { charset, source });
  return source;
}
