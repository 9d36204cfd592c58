import { isAllAscii } from '../characters';
import { asBuffer, type Atom, type Codec, joinAtoms, REPLACEMENT } from './charset';
import { CodeTable, type TableDefinition } from './code-table';

const ASCII_CODES = Array.from({ length: 0x80 }, (_, byte) => String.fromCharCode(byte));

/** A charset in which each character has one code, whatever comes before it. */
export function tableCodec(definition: TableDefinition): Codec {
  const { longest = 1 } = definition;
  let built: CodeTable | undefined;
  let keptAscii: boolean | undefined;
  const table = (): CodeTable => (built ??= new CodeTable(definition));
  const keepsAscii = (): boolean =>
    (keptAscii ??= ASCII_CODES.every((code) => table().codeOf(code) === code));
  const isSameAsAscii = (text: string): boolean => isAllAscii(text) && keepsAscii();
  const doubtful = (): RegExp => (keepsAscii() ? /[\ud800-\udbff][\udc00-\udfff]|[^\0-\x7f]/g : /[^]/gu);

  function atomAt(stored: string, start: number): Atom {
    for (let end = start + 1; end <= start + longest && end <= stored.length; end++) {
      const text = table().characterOf(stored.slice(start, end));
      if (text !== null) return { text, end, bad: false };
    }
    // Taking both bytes of an unknown pair keeps the characters after it in step.
    const isPair = longest > 1 && /^[\x81-\xfe]{2}/.test(stored.slice(start, start + 2));
    return { text: REPLACEMENT, end: start + (isPair ? 2 : 1), bad: true };
  }

  function* atomsOf(stored: string): Iterable<Atom> {
    for (let at = 0; at < stored.length;) {
      const atom = atomAt(stored, at);
      yield atom;
      at = atom.end;
    }
  }

  return {
    kind: 'plain',
    canEncode(text) {
      if (isSameAsAscii(text)) return true;
      const characters = text.length === 1 ? [text] : (text.match(doubtful()) ?? []);
      return characters.every((character) => table().codeOf(character) !== null);
    },
    encode(text) {
      if (isSameAsAscii(text)) return Buffer.from(text, 'latin1');
      return Buffer.from(
        text.replace(doubtful(), (character) => table().codeOf(character) ?? ''),
        'latin1',
      );
    },
    decode(bytes) {
      const stored = asBuffer(bytes).toString('latin1');
      if (!keepsAscii()) return joinAtoms(atomsOf(stored));
      if (longest === 1)
        return stored.replace(/[\x80-\xff]/g, (code) => table().characterOf(code) ?? REPLACEMENT);
      // No code has a byte below 30, so each word can be read alone.
      return stored.replace(/[\x80-\xff][0-\xff]*/g, (word) => joinAtoms(atomsOf(word)));
    },
    atoms: (bytes) => atomsOf(asBuffer(bytes).toString('latin1')),
  };
}
