import type { Settings } from '../config/settings';
import type { Reporter } from '../diagnostics/diagnostic';
import { LIMITS } from '../limits';
import type { Span } from '../source/source-file';
import { headingCommand } from '../syntax/commands';
import type { Inline } from '../syntax/inline';
import type { CaptionType, Heading } from '../syntax/paragraph';
import type { Section } from './model';

type Numbered = Pick<Section, 'depth' | 'designation' | 'number' | 'label'>;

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
  private readonly words: Readonly<Record<'chapter' | 'appendix' | 'section', string>>;

  constructor(
    private readonly settings: Settings,
    private readonly report: Reporter,
  ) {
    this.words = {
      chapter: settings.get('chapter'),
      appendix: settings.get('appendix'),
      section: settings.get('section'),
    };
  }

  next(heading: Heading): Numbered {
    if (heading.type === 'unnumbered') return { depth: 1, designation: '', number: '', label: [] };
    this.checkDepth(heading);
    if (heading.depth === 1) this.captions.clear();
    if (heading.type === 'chapter') this.parts = [String(++this.chapters)];
    else if (heading.type === 'appendix') this.parts = [letters(++this.appendices)];
    else {
      const depth = Math.min(heading.depth, this.parts.length + 1, LIMITS.headingDepth);
      this.parts[depth - 1] = String((Number(this.parts[depth - 1]) || 0) + 1);
      this.parts.length = depth;
    }
    const designation = heading.designation?.text ?? this.words[heading.type];
    const number = this.parts.join('.');
    const label = labelOf(designation, number, heading.designation ?? heading.command);
    return { depth: this.parts.length, designation, number, label };
  }

  /** "Figure 2.1", or "Figure 1" before the first numbered chapter. */
  nextCaption(type: CaptionType, place: Span): Inline[] {
    const count = (this.captions.get(type) ?? 0) + 1;
    this.captions.set(type, count);
    return labelOf(this.settings.get(type), [...this.parts.slice(0, 1), count].join('.'), place);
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

function labelOf(designation: string, number: string, { file, start, end }: Span): Inline[] {
  return [
    { kind: 'literal', file, start, end, text: designation },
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
