import { DEEPEST_LEVEL, INDENT } from './styles';
import { part, setting, w } from './xml';

/** Each is a definition of nine levels, and also the first list that uses it. The styles count on the first. */
const SCHEMES = ['chapter', 'appendix', 'bullet', 'number'] as const;
type Scheme = (typeof SCHEMES)[number];

const BULLETS = ['•', '–', '◦'];

function levelOf(scheme: Scheme, level: number): string {
  const isHeading = scheme === 'chapter' || scheme === 'appendix';
  const format =
    scheme === 'bullet' ? 'bullet' : scheme === 'appendix' && level === 0 ? 'upperLetter' : 'decimal';
  const path = Array.from({ length: level + 1 }, (_, at) => `%${at + 1}`).join('.');
  const text = isHeading
    ? path
    : scheme === 'bullet'
      ? (BULLETS[level % BULLETS.length] ?? '')
      : `%${level + 1}.`;
  const indent = isHeading
    ? ''
    : w('pPr', {}, w('ind', { left: (level + 1) * INDENT, hanging: INDENT * 0.75 }));
  const content =
    setting('start', 1) +
    setting('numFmt', format) +
    (scheme === 'chapter' ? setting('pStyle', `Heading${level + 1}`) : '') +
    (isHeading ? setting('suff', 'space') : '') +
    setting('lvlText', text) +
    indent;
  return w('lvl', { ilvl: level }, content);
}

/** Word counts headings and list items itself, so that they stay right as a reviewer adds more. */
export class Numbering {
  private readonly lists = SCHEMES.map((_, at) => setting('abstractNumId', at));

  /** The list that all of a scheme's paragraphs share. */
  listOf(scheme: Scheme): number {
    return SCHEMES.indexOf(scheme) + 1;
  }

  /** A numbered list that counts from 1 again. */
  newList(level: number): number {
    const restart = w(
      'lvlOverride',
      { ilvl: Math.min(level, DEEPEST_LEVEL - 1) },
      setting('startOverride', 1),
    );
    return this.lists.push(setting('abstractNumId', SCHEMES.indexOf('number')) + restart);
  }

  /** The properties that put a paragraph in a list. */
  itemOf(list: number, level: number): string {
    return w('numPr', {}, setting('ilvl', Math.min(level, DEEPEST_LEVEL - 1)) + setting('numId', list));
  }

  toXml(): string {
    const definitions = SCHEMES.map((scheme, abstractNumId) => {
      const levels = Array.from({ length: DEEPEST_LEVEL }, (_, level) => levelOf(scheme, level));
      return w('abstractNum', { abstractNumId }, setting('multiLevelType', 'multilevel') + levels.join(''));
    });
    return part(
      'numbering',
      [...definitions, ...this.lists.map((list, at) => w('num', { numId: at + 1 }, list))].join(''),
    );
  }
}
