import { flushSync } from 'react-dom';
import { createStore } from 'zustand';

export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  /** Before the label: a section's number, a command's menu. */
  readonly lead?: string | undefined;
  /** At the far end: a keyword, a shortcut. */
  readonly detail?: string | undefined;
}

export interface Picking<Value = unknown> {
  readonly title: string;
  readonly placeholder: string;
  /** The writer can start typing before they arrive. */
  readonly choices: readonly Choice<Value>[] | Promise<readonly Choice<Value>[]>;
}

export interface Prompting {
  readonly title: string;
  readonly label: string;
  readonly description: string;
  readonly initial?: string;
  /** The word on the button. */
  readonly verb: string;
  /** A check box under the field. */
  readonly option?: { readonly label: string; readonly initial: boolean } | undefined;
  /** Acts on the text. If it fails, the dialog stays open and says why. */
  readonly submit: (text: string, isChecked: boolean) => Promise<void>;
}

export type Question = ({ readonly picking: Picking } | { readonly prompting: Prompting }) & {
  readonly id: number;
  readonly close: (value?: unknown) => void;
};

/** Asks questions that take over the keyboard until they are answered: a choice from a list, or a line of text. */
export class Picker {
  readonly question = createStore<Question | undefined>(() => undefined);
  private lastId = 0;

  /** The value chosen, or `undefined` if none is. */
  pick<Value>(picking: Picking<Value>): Promise<Value | undefined> {
    return this.pose({ picking }) as Promise<Value | undefined>;
  }

  async prompt(prompting: Prompting): Promise<void> {
    await this.pose({ prompting });
  }

  private pose(question: { picking: Picking } | { prompting: Prompting }): Promise<unknown> {
    this.question.getState()?.close();
    return new Promise((resolve) => {
      const close = (value?: unknown): void => {
        // What follows may move the keyboard, so the dialog must have given it back by then.
        flushSync(() => this.question.setState(undefined, true));
        resolve(value);
      };
      flushSync(() => this.question.setState({ ...question, id: ++this.lastId, close }, true));
    });
  }
}
