import type { WarningCode } from '../../compiler/diagnostics/warnings';
import type { BadBytes } from '../../compiler/source/bad-bytes';
import { UTF_8 } from '../../compiler/source/charsets/registry';
import { type DecodedSource, decodingProblems } from '../../compiler/syntax/decode';
import { SourceFile } from '../../compiler/source/source-file';
import { switchesIn } from '../../compiler/source/stored-text';
import { findCharsetSwitches } from '../../compiler/syntax/read-source';
import { follow, keptRanges } from '../../workspace/files/kept-ranges';

/** What the compiler reads for a file that is open in the editor. `stored` is the file on disk, if any. */
export function liveSource(path: string, text: string, stored: DecodedSource | undefined): DecodedSource {
  if (stored?.file.text === text) return stored;
  const [first = { start: 0, charset: UTF_8 }, second] = stored?.file.charsets ?? [];
  const switches = switchesIn(text, false, findCharsetSwitches);
  // Directives that switched nothing on disk are overruled by a byte-order mark.
  const isFixed = switches.length > 0 && !second && findCharsetSwitches(stored?.file.text ?? '').length > 0;
  const later = isFixed ? [] : switches.map(({ at, charset }) => ({ start: at, charset }));
  const file = new SourceFile(path, text, [first, ...later]);
  if (!stored?.diagnostics.length) return { file, diagnostics: [] };

  const kept = keptRanges(stored.file.text, text);
  const remaining = (wanted: WarningCode): BadBytes[] =>
    stored.diagnostics.flatMap(({ code, span, message }) => {
      const offset = code === wanted && span ? follow(kept, span.start) : undefined;
      return offset === undefined ? [] : { offset, message };
    });
  const guess = remaining('undeclared-charset').find(({ offset }) => offset < (later[0]?.start ?? Infinity));
  return { file, diagnostics: decodingProblems(file, guess?.offset, remaining('bad-bytes')) };
}
