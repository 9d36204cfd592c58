import type { CommandShapes } from '../../shared/language';
import { BETWEEN_PARAGRAPHS, colourLine, type LineState } from './colouring';
import { LANGUAGE, type Model, monaco } from './monaco';

class State implements monaco.languages.IState {
  constructor(readonly line: LineState) {}

  clone(): this {
    return this;
  }

  equals(other: State): boolean {
    return JSON.stringify(other.line) === JSON.stringify(this.line);
  }
}

/**
 * Colours text as soon as it is put at the start of a line. Monaco gives a line that was empty no tokens until its
 * next idle moment, and reports an error if the line is joined to another before then.
 */
function colourNewLines(model: Model): void {
  model.onDidChangeContent(({ changes }) => {
    if (!changes.some(({ range, text }) => range.startColumn === 1 && text !== '')) return;
    const lastStart = changes.reduce((last, { rangeOffset }) => Math.max(last, rangeOffset), 0);
    const added = changes.reduce((sum, { text }) => sum + text.length, 0);
    monaco.editor.colorizeModelLine(model, model.getPositionAt(lastStart + added).lineNumber);
  });
}

/** What Monaco can do without asking the compiler: colours, braces, words and comments. */
export function registerSyntax(commands: CommandShapes): void {
  monaco.languages.register({ id: LANGUAGE });
  monaco.editor.onDidCreateModel(colourNewLines);
  monaco.languages.setTokensProvider(LANGUAGE, {
    getInitialState: () => new State(BETWEEN_PARAGRAPHS),
    tokenize(line, before: State) {
      const { tokens, state } = colourLine(line, before.line, commands);
      return { tokens, endState: new State(state) };
    },
  });
  monaco.languages.setLanguageConfiguration(LANGUAGE, {
    brackets: [['{', '}']],
    colorizedBracketPairs: [],
    autoClosingPairs: [
      { open: '{', close: '}', notIn: ['string', 'comment'] },
      // Without this, an escaped brace would be closed by a bare one.
      { open: '\\{', close: '\\}', notIn: ['string', 'comment'] },
    ],
    autoCloseBefore: '.,;:!?)]} \n\t',
    surroundingPairs: [{ open: '{', close: '}' }],
    comments: { blockComment: ['\\#{', '}'] },
    wordPattern: /[\p{L}\p{N}_]+(?:['\u2019-][\p{L}\p{N}_]*)*/gu,
    onEnterRules: [
      {
        beforeText: /^\\c .*\S/,
        action: { indentAction: monaco.languages.IndentAction.None, appendText: '\\c ' },
      },
      { beforeText: /\{$/, action: { indentAction: monaco.languages.IndentAction.None } },
    ],
  });
}
