// Edits that make a buffer's text fit the way that it is stored. The last in the text comes first.
import type { Conversion } from '../../../shared/ipc/buffers';
import type { TextChange } from '../../../shared/text';
import { UTF_8 } from '../../compiler/source/charsets/registry';
import { SourceFile } from '../../compiler/source/source-file';
import { findCharsetSwitches } from '../../compiler/syntax/read-source';
import { parseAlone } from '../../compiler/syntax/parse-file';
import type { Unstorable } from './assemble';
import { sourceCharset, startingCharset } from './layout';
import type { Original } from './original';

/** A `\u` escape for each character that can have one: code paragraphs take none, and four digits are the most. */
export function escapesFor(text: string, unstorable: readonly Unstorable[]): TextChange[] {
  if (unstorable.length === 0) return [];
  const parsed = parseAlone(new SourceFile('', text));
  const code = parsed.paragraphs.filter(({ kind }) => kind === 'code');
  let next = 0;
  const escapes = unstorable.flatMap(({ offset, character }) => {
    while ((code[next]?.end ?? Infinity) <= offset) next++;
    if (character.length > 1 || (code[next]?.start ?? Infinity) <= offset) return [];
    const digits = character.charCodeAt(0).toString(16).padStart(4, '0');
    // A brace straight after it would open its fallback text.
    return { offset, length: 1, text: `\\u${digits}${text[offset + 1] === '{' ? '{}' : ''}` };
  });
  return escapes.reverse();
}

/** Makes the text's `\cfg{input-charset}` directives name the new charset, and adds one if a build would need it. */
export function declarationsFor(original: Original, text: string, conversion: Conversion): TextChange[] {
  if (conversion.charset === undefined) return [];
  const charset = sourceCharset(conversion.charset);
  // The byte-order mark says it, and no directive can.
  if (charset.kind === 'wide') return [];
  const switches = findCharsetSwitches(text);
  const changes = switches.flatMap(({ end, name }) => {
    const offset = text.lastIndexOf(`{${name}}`, end - name.length - 2) + 1;
    return offset && name !== charset.name ? { offset, length: name.length, text: charset.name } : [];
  });
  const isDeclaredInTime = switches[0] && !/[^\0-\x7f]/.test(text.slice(0, switches[0].end));
  const isImplied = charset === startingCharset(original) || (conversion.mark && charset === UTF_8);
  if (!isDeclaredInTime && !isImplied)
    changes.unshift({ offset: 0, length: 0, text: `\\cfg{input-charset}{${charset.name}}\n\n` });
  return changes.reverse();
}
