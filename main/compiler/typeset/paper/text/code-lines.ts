import { type CodeRole, type ColouredRun, ROLE_STYLES } from '../../../code/roles';
import type { Diagnostic } from '../../../diagnostics/diagnostic';
import type { Code, CodeLine } from '../../../syntax/paragraph';
import { STYLE_BITS } from '../../runs';
import type { Dimensions } from '../design/dimensions';
import type { Ink, Line } from '../model/line';
import type { Typeface, Typefaces } from '../design/typefaces';
import { canCut, TOLERANCE } from './break';
import { LineMaker, NATURAL_FIT } from './finalise';
import { setLine } from './lines';
import { prepare, type PreparedText, widthBetween } from './prepare';
import { StyledText } from './collect';

export interface SetCode {
  /** `mark` starts a line that continues the one before. */
  readonly lines: readonly { readonly line: Line; readonly mark: Line | undefined }[];
  readonly diagnostics: readonly Diagnostic[];
}

/** The runs of each line. */
type CodeRuns = readonly (readonly ColouredRun[])[];

const STYLES = { plain: 0, bold: STYLE_BITS.strong, italic: STYLE_BITS.emphasis };
const CONTINUATION_MARK = '↪';
/** In ems. */
const CONTINUATION_INDENT = 1.2;
const TAB_SIZE = 8;

/** Sets a code paragraph. It shrinks to fit as far as it may, and after that its long lines wrap. */
export function setCode(
  code: Code,
  colours: CodeRuns,
  width: number,
  typefaces: Typefaces,
  { sizes, codeMinScale }: Dimensions,
): SetCode {
  const full = setAt(code, colours, typefaces.get('code', sizes.code), Infinity);
  const widest = full.lines.reduce((most, { line }) => Math.max(most, line.width), 0);
  if (widest <= width) return full;
  const size = Math.max(Math.floor((2 * sizes.code * width) / widest) / 2, sizes.code * codeMinScale);
  return setAt(code, colours, typefaces.get('code', size), width);
}

/** For a right-to-left document: each line is as wide as its frame, so that mirroring leaves it flush left. */
export function filledTo(width: number, { lines, diagnostics }: SetCode): SetCode {
  const filled = lines.map(({ line, mark }) => ({
    line: { ...line, width },
    mark: mark && { ...mark, width },
  }));
  return { lines: filled, diagnostics };
}

function setAt(code: Code, colours: CodeRuns, typeface: Typeface, width: number): SetCode {
  const lines: SetCode['lines'][number][] = [];
  const diagnostics: Diagnostic[] = [];
  const indent = typeface.size * CONTINUATION_INDENT;

  for (const [number, source] of code.lines.entries()) {
    const styled = styledLine(source, colours[number] ?? source.runs, typeface);
    const prepared = prepare(styled, 'ltr');
    const maker = new LineMaker(prepared, typeface.leading);
    const length = styled.text.trimEnd().length;
    const parts: Line[] = [];
    for (let start = 0; start < length || parts.length === 0;) {
      const left = parts.length > 0 ? indent : 0;
      const end = endOfPart(prepared, start, length, width - left);
      parts.push(maker.make(start, end, { ...NATURAL_FIT, indent: left }));
      start = end;
    }
    for (const diagnostic of styled.diagnostics) diagnostics.push(diagnostic);

    const mark = parts.length > 1 ? setLine(new StyledText(typeface).add(CONTINUATION_MARK)) : undefined;
    parts.forEach((line, at) => lines.push({ line, mark: at > 0 ? mark : undefined }));
    if (!mark) continue;
    diagnostics.push({
      severity: 'warning',
      code: 'long-code-line',
      span: source,
      message: 'this code line is wider than the page, so it was wrapped',
      hint: 'Break it yourself, or lower paper-code-font-size or paper-code-min-scale.',
    });
  }
  return { lines, diagnostics };
}

function styledLine(line: CodeLine, runs: readonly ColouredRun[], typeface: Typeface): StyledText {
  const styled = new StyledText(typeface);
  for (const { text, style, role } of runs) {
    const bits = STYLES[style] | STYLES[(role && ROLE_STYLES[role].face) ?? 'plain'];
    styled.ink = role && inkOf(role);
    text.split('\t').forEach((part, at) => {
      const tab = at > 0 ? ' '.repeat(TAB_SIZE - (styled.text.length % TAB_SIZE)) : '';
      styled.add(tab + part, bits, 'code', line);
    });
  }
  return styled;
}

function inkOf(role: CodeRole): Ink {
  const channel = (at: number): number =>
    Math.round(parseInt(ROLE_STYLES[role].light.slice(at, at + 2), 16) / 0.255) / 1000;
  return `${channel(1)} ${channel(3)} ${channel(5)}`;
}

/** As much as fits, but at least one character, and up to a space if one is near. */
function endOfPart(prepared: PreparedText, start: number, length: number, room: number): number {
  if (widthBetween(prepared, start, length) <= room + TOLERANCE) return length;
  const { text } = prepared.styled;
  let end = start;
  for (let at = start + 1; at <= length; at++) {
    if (!canCut(prepared, at)) continue;
    if (end > start && widthBetween(prepared, start, at) > room) break;
    end = at;
  }
  const afterSpace = start + text.slice(start, end).lastIndexOf(' ') + 1;
  return afterSpace > start + (end - start) * 0.7 ? afterSpace : end > start ? end : length;
}
