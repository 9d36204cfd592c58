import { indentOf, type ParagraphFormat } from './styles';
import { child, type Element, findAll, integerOf, valueOf } from './xml';

const LEVELS = 9;
/** Word's usual step, in twips. */
export const USUAL_INDENT = 720;

interface Level {
  readonly format: string;
  readonly start: number;
  readonly indent: number | undefined;
  /** pandoc gives the later paragraphs of an item a bullet that is only a space. */
  readonly isBlank: boolean;
}

interface Definition {
  readonly levels: readonly (Level | undefined)[];
  /** The last number at each level. Lists with one abstract definition count together. */
  readonly counts: number[];
  /** The levels that start again when this list is first used. */
  readonly restarts: Map<number, number>;
}

export interface Marker {
  readonly list: string;
  readonly level: number;
  readonly format: string;
  /** Absent for a bullet. */
  readonly number: number | undefined;
}

function levelsIn(definition: Element): (Level | undefined)[] {
  const levels: (Level | undefined)[] = [];
  for (const level of findAll(definition, 'lvl')) {
    const format = findAll(level, 'numFmt')[0]?.attributes.val ?? 'decimal';
    levels[clamp(integerOf(level.attributes.ilvl))] = {
      format,
      start: integerOf(valueOf(level, 'start')) ?? 1,
      indent: indentOf(child(level, 'pPr')),
      isBlank:
        format === 'none' || (valueOf(level, 'lvlText')?.trim() === '' && !child(level, 'lvlPicBulletId')),
    };
  }
  return levels;
}

const clamp = (level = 0): number => Math.min(Math.max(level, 0), LEVELS - 1);

/** Counts list items as Word does, so it must be shown each paragraph once, in order. */
export class Numbering {
  private readonly lists = new Map<string | undefined, Definition>();

  constructor(root: Element) {
    const abstracts = findAll(root, 'abstractNum').map((element) => ({
      id: element.attributes.abstractNumId,
      defines: valueOf(element, 'styleLink'),
      borrows: valueOf(element, 'numStyleLink'),
      levels: levelsIn(element),
      counts: [],
    }));
    const byId = new Map(abstracts.map((each) => [each.id, each]));
    const byStyle = new Map(abstracts.map((each) => [each.defines, each]));
    for (const list of findAll(root, 'num')) {
      const named = byId.get(valueOf(list, 'abstractNumId'));
      const abstract = named?.borrows === undefined ? named : byStyle.get(named.borrows);
      const own = levelsIn(list);
      const restarts = new Map<number, number>();
      for (const override of findAll(list, 'lvlOverride')) {
        const start = integerOf(valueOf(override, 'startOverride'));
        if (start !== undefined) restarts.set(clamp(integerOf(override.attributes.ilvl)), start);
      }
      const levels = Array.from({ length: LEVELS }, (_, at) => own[at] ?? abstract?.levels[at]);
      this.lists.set(list.attributes.numId, { levels, counts: abstract?.counts ?? [], restarts });
    }
  }

  /** A paragraph's indent in twips, and its bullet or number if it shows one. */
  next(paragraph: ParagraphFormat): { indent: number; marker?: Marker } {
    const { list, ownIndent, styleIndent } = paragraph;
    const at = clamp(paragraph.listLevel);
    const definition = list === undefined ? undefined : this.lists.get(list);
    const level = definition?.levels[at];
    if (list === undefined || !definition || !level) return { indent: ownIndent ?? styleIndent ?? 0 };
    const indent = ownIndent ?? level.indent ?? styleIndent ?? (at + 1) * USUAL_INDENT;
    if (level.isBlank) return { indent };
    const { counts, restarts } = definition;
    const number = restarts.get(at) ?? (counts[at] ?? level.start - 1) + 1;
    restarts.delete(at);
    counts[at] = number;
    counts.length = at + 1;
    const { format } = level;
    return { indent, marker: { list, level: at, format, number: format === 'bullet' ? undefined : number } };
  }
}
