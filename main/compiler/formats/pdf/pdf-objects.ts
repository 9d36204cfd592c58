import { textString } from '../../typeset/paper/output/strings';

/** A value that is already written in PDF's syntax. */
export class Verbatim {
  constructor(readonly syntax: string) {}
}

/** A reference to an indirect object. */
export class PdfReference extends Verbatim {
  constructor(readonly objectNumber: number) {
    super(`${objectNumber} 0 R`);
  }
}

/** A JavaScript string stands for a name. Use `pdfText` for a string. */
export type PdfValue = number | boolean | string | Verbatim | readonly PdfValue[] | PdfDictionary;

/** An entry whose value is undefined is left out. */
export interface PdfDictionary {
  readonly [key: string]: PdfValue | undefined;
}

export function pdfText(text: string): Verbatim {
  return new Verbatim(textString(text));
}

export function pdfDate(date: Date): Verbatim {
  return pdfText(`D:${date.toISOString().replace(/\.\d+|[-:T]/g, '')}`);
}

/** The value in PDF's syntax, as ASCII. Names must pass `isPlainName`. */
export function serialize(value: PdfValue): string {
  if (typeof value === 'string') return `/${value}`;
  if (typeof value !== 'object') return String(value);
  if (value instanceof Verbatim) return value.syntax;
  if (isArray(value)) return `[${value.map(serialize).join(' ')}]`;
  let entries = '';
  for (const key of Object.keys(value)) {
    const entry = value[key];
    if (entry !== undefined) entries += `/${key} ${serialize(entry)}`;
  }
  return `<<${entries}>>`;
}

/** `Array.isArray` does not narrow a readonly array. */
function isArray(value: PdfValue): value is readonly PdfValue[] {
  return Array.isArray(value);
}
