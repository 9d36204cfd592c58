// Tells, as the writer types, which characters an output would leave out. No writer is run to find out.
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic';
import type { Document } from '../../compiler/document/model';
import type { CharacterLimit } from '../../compiler/formats/descriptor';
import { describeFormat, type Format } from '../../compiler/formats/registry';
import { codePointLabel, unicodeEscape } from '../../compiler/source/characters';
import { type CharacterAtRisk, charactersAtRisk } from './at-risk';

const MOST_WARNINGS = 200;

interface LimitedOutput extends CharacterLimit {
  readonly title: string;
}

/** Those of `formats` that cannot show every character. Paper depends on its fonts, so its preview tells. */
function limitedOutputs(document: Document, formats: readonly Format[]): LimitedOutput[] {
  return formats.map(describeFormat).flatMap(({ title, characterLimit }) => {
    const limit = characterLimit?.(document);
    return limit ? { ...limit, title } : [];
  });
}

/** A character, and the outputs that would leave it out. */
interface Loss extends CharacterAtRisk {
  readonly outputs: readonly LimitedOutput[];
}

export function lossesIn(
  document: Document,
  formats: readonly Format[],
  wanted: (atRisk: CharacterAtRisk) => boolean,
): Loss[] {
  const limited = limitedOutputs(document, formats);
  const lacking = new Map<string, LimitedOutput[]>();
  const losses: Loss[] = [];
  for (const parsed of limited.length > 0 ? document.files : []) {
    for (const atRisk of charactersAtRisk(parsed)) {
      const { character } = atRisk;
      const outputs = lacking.get(character) ?? limited.filter(({ canShow }) => !canShow(character));
      lacking.set(character, outputs);
      if (outputs.length > 0 && wanted(atRisk) && losses.push({ ...atRisk, outputs }) === MOST_WARNINGS)
        return losses;
    }
  }
  return losses;
}

export const titlesOf = (outputs: readonly LimitedOutput[]): string =>
  new Intl.ListFormat('en-GB').format(outputs.map(({ title }) => title));

export function droppedCharacters(document: Document, formats: readonly Format[]): Diagnostic[] {
  return lossesIn(document, formats, () => true).map(({ file, start, end, character, outputs }) => ({
    severity: 'warning',
    code: 'dropped-character',
    span: { file, start, end },
    message: `'${character}' (${codePointLabel(character)}) would be left out of ${titlesOf(outputs)}`,
    hint: `Give it a fallback, as in ${unicodeEscape(character)}{text}${outputs.some(({ charsetKey }) => charsetKey) ? ', or write that output in UTF-8' : ''}.`,
  }));
}
