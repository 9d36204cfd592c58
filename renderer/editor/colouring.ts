// Colours one line at a time, at once. It knows the shape of the markup; mistakes are the compiler's to find.
import type { CommandShapes, TextRole } from '../../shared/language';

/** Monaco does not match or close braces in tokens whose names have `string` or `comment` in them. */
export type Colour =
  | ''
  | 'command'
  | 'structure'
  | 'macro'
  | 'brace'
  | Exclude<TextRole, 'text'>
  | 'string.escape'
  | 'string.code';

export interface LineState {
  /** The colour of the paragraph's own text. Absent between paragraphs. */
  readonly paragraph: Colour | undefined;
  /** The colours within each open brace, outermost first, with those of any braces that follow it. */
  readonly groups: readonly {
    readonly colour: Colour;
    readonly following: readonly Colour[];
    readonly isCondition?: boolean;
  }[];
}

export const BETWEEN_PARAGRAPHS: LineState = { paragraph: undefined, groups: [] };

/** How many groups of a command that repeats its last are coloured as such. */
const MOST_REPEATS = 16;
const TOKEN = /\\(u[\da-fA-F]{1,4}|[A-Za-z\d]+|.?)|[{}]|[^\\{}]+/g;

export interface ColouredLine {
  readonly tokens: { startIndex: number; scopes: Colour }[];
  readonly state: LineState;
}

const colourOf = (role: TextRole): Colour => (role === 'text' ? '' : role);

/** The colours within each of a command's braces. An empty one keeps the colour around it. */
function groupColours({ groups, repeats }: CommandShapes[string]): Colour[] {
  const colours = groups.map(colourOf);
  return repeats ? [...colours, ...Array<Colour>(MOST_REPEATS).fill(colours.at(-1) ?? '')] : colours;
}

/** `commands` is the parser's table. */
export function colourLine(line: string, before: LineState, commands: CommandShapes): ColouredLine {
  const tokens: ColouredLine['tokens'] = [];
  const add = (startIndex: number, scopes: Colour): void => {
    // Each piece of structure keeps a token of its own, by which the cells of a table are found.
    if (tokens.at(-1)?.scopes !== scopes || scopes === 'structure') tokens.push({ startIndex, scopes });
  };
  let { paragraph } = before;
  const groups = [...before.groups];
  const inComment = (): boolean => groups.at(-1)?.colour === 'comment';
  if (line.trim() === '' && !inComment()) return { tokens, state: BETWEEN_PARAGRAPHS };

  let coming: readonly Colour[] = [];
  let opensBlock = false;
  let opensCondition = false;
  for (const { 0: text, 1: typed, index } of line.matchAll(TOKEN)) {
    const around = groups.at(-1)?.colour ?? paragraph ?? '';
    const [next, ...following] = coming;
    const name = typed?.replace(/^(S)\d+$|^(u)[\da-fA-F]+$/, '$1$2');
    const command = name !== undefined && Object.hasOwn(commands, name) ? commands[name] : undefined;
    const hasBrace = line[index + text.length] === '{';
    const startsCode =
      paragraph === 'string.code'
        ? name === 'c' || name === 'e'
        : paragraph === undefined && name === 'c' && !hasBrace;
    coming = [];
    if (paragraph === 'comment' || (paragraph === undefined && name === '#' && !hasBrace)) {
      add(index, (paragraph = 'comment'));
    } else if (startsCode) {
      add(index, 'structure');
      add(index + text.length, name === 'c' ? 'string.code' : 'comment');
      return { tokens, state: { paragraph: 'string.code', groups: [] } };
    } else if (text === '{') {
      if (!opensBlock)
        groups.push({
          colour: inComment() ? 'comment' : next || around,
          following,
          isCondition: opensCondition,
        });
      add(index, opensBlock ? 'structure' : inComment() ? 'comment' : 'brace');
    } else if (text === '}') {
      add(index, groups.length === 0 ? 'structure' : inComment() ? 'comment' : 'brace');
      if (groups.length === 0) paragraph = undefined;
      const closed = groups.pop();
      coming = closed?.following ?? [];
      opensBlock = closed?.isCondition ?? false;
      continue;
    } else if (name === undefined || inComment()) {
      add(index, around);
      if (text.trim() && around !== 'argument') paragraph ??= '';
    } else if (name === 'if' && paragraph === undefined) {
      // What it holds may be paragraphs, so its second braces are coloured as a block's.
      add(index, 'structure');
      [coming, opensCondition] = [['argument'], true];
      continue;
    } else if (
      paragraph === undefined
        ? command?.place === 'block' || name === 'else'
        : name === 'cell' && groups.length === 0
    ) {
      add(index, 'structure');
      [paragraph, opensBlock] = [undefined, true];
      continue;
    } else if (command?.place === 'paragraph' && groups.length === 0) {
      add(index, 'structure');
      // A code paragraph starts on the line below a `\listing`.
      paragraph = name === 'listing' ? undefined : colourOf(command.body);
      coming = groupColours(command);
    } else {
      add(
        index,
        name === '|' && groups.length === 0 ? 'structure' : commandColour(name, command !== undefined),
      );
      paragraph ??= '';
      coming = next === 'hidden' ? [next] : command ? groupColours(command) : [];
    }
    opensBlock = opensCondition = false;
  }
  return { tokens, state: { paragraph, groups } };
}

function commandColour(name: string, isKnown: boolean): Colour {
  if (name === '#') return 'comment';
  if (!/^[A-Za-z\d]/.test(name)) return 'string.escape';
  return isKnown ? 'command' : 'macro';
}

/** Each line of a text in turn, with its offset and its colours. */
export function* colourText(
  text: string,
  commands: CommandShapes,
): Generator<ColouredLine & { line: string; offset: number }> {
  let [state, offset] = [BETWEEN_PARAGRAPHS, 0];
  for (const line of text.split('\n')) {
    const coloured = colourLine(line, state, commands);
    yield { ...coloured, line, offset };
    state = coloured.state;
    offset += line.length + 1;
  }
}

/** Whether the last line of a text is in a code paragraph. */
export function endsInCode(text: string, commands: CommandShapes): boolean {
  return [...colourText(text, commands)].at(-1)?.state.paragraph === 'string.code';
}
