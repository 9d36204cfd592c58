import type { StepOrRefusal } from '../../../shared/ipc/transactions';
import type { FileEdit } from '../../../shared/language';
import { applyChanges, fileName, listed, type TextChange } from '../../../shared/text';
import { confirm } from '../client/questions';
import type { LocalHistory } from './local-history';
import type { OpenProject } from '../project/open-project';
import type { Buffers } from './buffers';
import { flowsInto, wordBalance } from './moved-text';

/** How many can be undone. Each holds two texts of every file that it changed. */
const MOST_TRANSACTIONS = 200;

/** A file's text at one end of a transaction, and the changes that lead there from the other end. */
interface Version {
  readonly text: string;
  readonly changes: readonly TextChange[];
}

interface FileChange {
  readonly path: string;
  readonly before: Version;
  readonly after: Version;
}

interface Move {
  readonly from: string;
  readonly to: string;
}

interface Transaction {
  readonly files: readonly FileChange[];
  readonly moves: readonly Move[];
}

/** Both lists of changes have the last in the text first, so that each offset counts in the text as it stands. */
function fileChange(path: string, text: string, edits: readonly FileEdit[]): FileChange {
  const forwards: TextChange[] = [];
  const backwards: TextChange[] = [];
  let [growth, reached] = [0, 0];
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    const { start, end } = edit;
    if (start < reached || end < start || end > text.length)
      throw new Error(`Nothing was changed, because the edits do not fit ${fileName(path)}.`);
    forwards.push({ offset: start, length: end - start, text: edit.text });
    backwards.push({ offset: start + growth, length: edit.text.length, text: text.slice(start, end) });
    growth += edit.text.length - (end - start);
    reached = end;
  }
  const changes = forwards.reverse();
  return {
    path,
    before: { text, changes: backwards.reverse() },
    after: { text: applyChanges(text, changes), changes },
  };
}

function movesIn(files: readonly FileChange[]): Move[] {
  const balances = files.map(({ path, before, after }) => ({
    path,
    ...wordBalance(before.text, after.text),
  }));
  return balances.flatMap((from) =>
    balances.filter((to) => flowsInto(from, to)).map((to) => ({ from: from.path, to: to.path })),
  );
}

/**
 * Edits across files: done, undone and redone in every file or in none. The session decides each step, and the
 * client makes it, since only the client can do so between two keystrokes.
 */
export class Transactions {
  private readonly transactions = new Map<number, Transaction>();
  private lastId = 0;

  constructor(
    private readonly buffers: Buffers,
    private readonly project: OpenProject,
    private readonly history: LocalHistory,
  ) {}

  /** The edits count in the buffers' texts as they are at the call. */
  async begin(edits: readonly FileEdit[]): Promise<StepOrRefusal> {
    const files = [...new Set(edits.map(({ path }) => path))].map((path) => {
      const { file } = this.buffers.open(path);
      return fileChange(
        file.path,
        file.text,
        edits.filter((edit) => edit.path === path),
      );
    });
    const moves = movesIn(files);
    for (const move of moves) if (!(await this.isAllowed(move))) return { refusal: '' };
    for (const { path, before } of files) this.history.keep(path, before.text, 'edit');
    const id = ++this.lastId;
    this.transactions.set(id, { files, moves });
    this.transactions.delete(id - MOST_TRANSACTIONS);
    return this.step(id, 'after', 'made');
  }

  undo(id: number): StepOrRefusal {
    return this.step(id, 'before', 'undone');
  }

  redo(id: number): StepOrRefusal {
    return this.step(id, 'after', 'redone');
  }

  commit(id: number): void {
    const moves = this.transactions.get(id)?.moves ?? [];
    this.buffers.moved.follow(moves.flatMap(({ from, to }) => [from, to]));
    void this.journalInOrder([...moves.map(({ to }) => to), ...moves.map(({ from }) => from)]);
  }

  /** With the files that gain text first, a kill between two records leaves moved text in both files, not in neither. */
  private async journalInOrder(paths: readonly string[]): Promise<void> {
    for (const path of paths) await this.buffers.find(path)?.record();
  }

  /** Each file must be at one end of the transaction or the other. One that was closed is opened again. */
  private step(id: number, end: 'before' | 'after', verb: string): StepOrRefusal {
    const files = this.transactions.get(id)?.files;
    if (!files)
      return { refusal: `Only the last ${MOST_TRANSACTIONS} changes to several files can be ${verb}.` };
    const current = files.map((file) => ({ ...file, text: this.buffers.textOf(file.path) }));
    const changed = current.filter(({ text, before, after }) => text !== before.text && text !== after.text);
    if (changed.length > 0) {
      const names = (list: readonly FileChange[]): string => listed(list.map(({ path }) => fileName(path)));
      const advice = end === 'before' ? ' Undo the later edits there first.' : '';
      const since = `${names(changed)} ${changed.length > 1 ? 'have' : 'has'} changed since`;
      return { refusal: `The change to ${names(files)} cannot be ${verb}, because ${since}.${advice}` };
    }
    const edits = current
      .filter((file) => file.text !== file[end].text)
      .map((file) => this.buffers.open(file.path).edits(file[end].changes));
    return { id, edits };
  }

  /** Asks first if a document would lose the text, because it has the file that gives but not the one that gains. */
  private async isAllowed({ from, to }: Move): Promise<boolean> {
    const { project } = this;
    // Text goes to a file that no document has only when it is extracted, and an `\include` then takes its place.
    if (!project.workspace.project.documents.some((document) => project.holds(document, to))) return true;
    const losers = project.workspace.project.documents
      .filter((document) => project.holds(document, from) && !project.holds(document, to))
      .map(({ name }) => `“${name}”`);
    return (
      losers.length === 0 ||
      confirm(
        project.client,
        `Move this text out of ${fileName(from)}?`,
        `${listed(losers)} will lose it, since ${fileName(from)} is shared and ${fileName(to)} is not.`,
        'Move',
      )
    );
  }
}
