// Tells, as the writer types, which characters an output would leave out. No writer is run to find out.
import { type Format, FORMAT_TITLES } from '../../../shared/formats';
import type { DirectiveKey } from '../../compiler/config/table';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic';
import type { Document } from '../../compiler/document/model';
import type { CanShow } from '../../compiler/typeset/alternatives';
import { showableInRoff } from '../../compiler/formats/man/glyph-names';
import { canShow as showableInWinHelp } from '../../compiler/formats/winhelp/windows-1252';
import { codePointLabel, unicodeEscape } from '../../compiler/source/characters';
import { ASCII, UTF_8 } from '../../compiler/source/charsets/registry';
import { type Exposed, exposedIn } from './exposed';

const MOST_WARNINGS = 200;

interface Output {
  readonly format: Format;
  readonly canShow: CanShow;
  /** The directive that chooses the charset. */
  readonly key?: DirectiveKey;
}

/** Those of `formats` that cannot show every character. Paper depends on its fonts, so its preview tells. */
function limitedOutputs({ settings, typesNonAscii }: Document, formats: readonly Format[]): Output[] {
  return formats.flatMap((format): Output[] => {
    if (format === 'winhelp') return [{ format, canShow: showableInWinHelp }];
    if (format !== 'text' && format !== 'man' && format !== 'info') return [];
    const key = `${format}-charset` as const;
    const charset = settings.get(key) ?? (typesNonAscii ? UTF_8 : ASCII);
    if (charset === UTF_8) return [];
    return [
      {
        format,
        key,
        canShow: format === 'man' ? showableInRoff(charset) : (text) => charset.canEncode(text),
      },
    ];
  });
}

interface Loss extends Exposed {
  readonly outputs: readonly Output[];
}

export function lossesIn(
  document: Document,
  formats: readonly Format[],
  wanted: (exposed: Exposed) => boolean,
): Loss[] {
  const limited = limitedOutputs(document, formats);
  const lacking = new Map<string, Output[]>();
  const losses: Loss[] = [];
  for (const parsed of limited.length > 0 ? document.files : []) {
    for (const exposed of exposedIn(parsed)) {
      const { character } = exposed;
      const outputs = lacking.get(character) ?? limited.filter(({ canShow }) => !canShow(character));
      lacking.set(character, outputs);
      if (outputs.length > 0 && wanted(exposed) && losses.push({ ...exposed, outputs }) === MOST_WARNINGS)
        return losses;
    }
  }
  return losses;
}

export const titlesOf = (outputs: readonly Output[]): string =>
  new Intl.ListFormat('en-GB').format(outputs.map(({ format }) => FORMAT_TITLES[format]));

export function droppedCharacters(document: Document, formats: readonly Format[]): Diagnostic[] {
  return lossesIn(document, formats, () => true).map(({ file, start, end, character, outputs }) => ({
    severity: 'warning',
    code: 'dropped-character',
    span: { file, start, end },
    message: `'${character}' (${codePointLabel(character)}) would be left out of ${titlesOf(outputs)}`,
    hint: `Give it a fallback, as in ${unicodeEscape(character)}{text}${outputs.some(({ key }) => key) ? ', or write that output in UTF-8' : ''}.`,
  }));
}
