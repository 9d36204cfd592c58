import type { Settings } from '../config/settings';
import type { Reporter } from '../diagnostics/diagnostic';
import { LIMITS } from '../limits';
import type { LabelKind } from '../locale/words';
import type { Span } from '../source/source-file';
import { headingCommand } from '../syntax/commands';
import type { Inline } from '../syntax/inline';
import type { CaptionType, Heading } from '../syntax/paragraph';
import type { Captioned, Section } from './model';

type Numbered = Pick<Section, 'depth' | 'designation' | 'number' | 'label'>;

/** A label is the word, a space and the number, unless there is a pattern. */
interface Wording {
  readonly word: string;
  readonly pattern?: string | undefined;
}

/** Numbers headings in reading order. As in Halibut, the count goes on through an unnumbered chapter. */
export class Numbering {
  private chapters = 0;
  private appendices = 0;
  /** The parts of the last number given. */
  private parts: string[] = [];
  /** The depth of the last heading that skipped no level. */
  private soundDepth = 0;
  /** How many captions of each type have had the present chapter's number. */
  private readonly captions = new Map<CaptionType, number>();
  private readonly wordings = new Map<LabelKind, Wording>();

  constructor(
    private readonly settings: Settings,
    private readonly report: Reporter,
  ) {}

  next(heading: Heading): Numbered {
    if (heading.type === 'unnumbered') return { depth: 1, designation: '', number: '', label: [] };
    this.checkDepth(heading);
    if (heading.depth === 1) this.captions.clear();
    if (heading.type === 'chapter') this.parts = [String(++this.chapters)];
    else if (heading.type === 'appendix') this.parts = [letters(++this.appendices)];
    else {
      const depth = Math.min(heading.depth, this.parts.length + 1, LIMITS.headingDepth);
      this.parts[depth - 1] = String((Number(this.parts[depth - 1]) || 0) + 1);
      while (this.parts.length > depth) this.parts.pop();
    }
    const wording = heading.designation ? { word: heading.designation.text } : this.wordingOf(heading.type);
    const number = this.parts.join('.');
    const label = labelOf(wording, number, heading.designation ?? heading.command);
    return { depth: this.parts.length, designation: wording.word, number, label };
  }

  /** "Figure 2.1", or "Figure 1" before the first numbered chapter. */
  nextCaption(type: CaptionType, place: Span): Pick<Captioned, 'number' | 'label'> {
    const count = (this.captions.get(type) ?? 0) + 1;
    this.captions.set(type, count);
    const number = [...this.parts.slice(0, 1), count].join('.');
    return { number, label: labelOf(this.wordingOf(type), number, place) };
  }

  /** The author's pattern comes first, then the author's word, and then the language's pattern. */
  private wordingOf(kind: LabelKind): Wording {
    const { settings, wordings } = this;
    const known = wordings.get(kind);
    if (known) return known;
    const given = settings
      .uses('label-pattern')
      .filter(({ values }) => values[0] === kind && values[1]?.includes('%n'));
    const usual = settings.lastUse(kind) ? undefined : settings.locale.words.labels?.[kind];
    const wording = { word: settings.get(kind), pattern: given.at(-1)?.values[1] ?? usual };
    wordings.set(kind, wording);
    return wording;
  }

  private checkDepth({ depth, command }: Heading): void {
    if (depth > this.soundDepth + 1) {
      const allowed = `\\${headingCommand(this.soundDepth + 1)}`;
      this.report.error('skipped-level', command, {
        message: 'this heading skips a level',
        hint: `Make it ${allowed}, or put a ${allowed} heading before it.`,
        fixes: [{ title: `Change to ${allowed}`, span: command, replacement: allowed }],
      });
    } else if (depth > LIMITS.headingDepth) {
      this.report.error('nesting-limit', command, {
        message: `headings go more than ${LIMITS.headingDepth} levels deep`,
        hint: 'Make the structure flatter.',
      });
    } else this.soundDepth = depth;
  }
}

function labelOf({ word, pattern }: Wording, number: string, { file, start, end }: Span): Inline[] {
  if (pattern) return [{ kind: 'literal', file, start, end, text: pattern.replaceAll('%n', number) }];
  return [
    { kind: 'literal', file, start, end, text: word },
    { kind: 'text', file, start, end, text: ' ' },
    { kind: 'literal', file, start, end, text: number },
  ];
}

/** A, B, … Z, AA, AB. */
function letters(count: number): string {
  return count === 0
    ? ''
    : letters(Math.floor((count - 1) / 26)) + String.fromCharCode(65 + ((count - 1) % 26));
}
