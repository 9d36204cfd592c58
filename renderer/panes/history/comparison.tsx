import { Fragment, type KeyboardEvent, type ReactNode, useMemo, useRef, useState } from 'react';
import type { Replacement, Stretch } from '../../../shared/language';
import { counted } from '../../../shared/text';
import type { App } from '../../app/app';
import { useApp } from '../../app/hooks';
import { editInOneStep } from '../../editor/buffers';
import { monaco } from '../../editor/monaco';
import { rangeIn } from '../../editor/places';
import { Button } from '../../widgets/button';
import { EmptyState } from '../../widgets/empty-state';
import { type Difference, differences, restoreAll } from './differences';

const PAGE = 100;
/** How many unchanged characters are shown on each side of a change. */
const CONTEXT = 120;
const KINDS = { added: 'Added', removed: 'Removed', changed: 'Changed' };

interface ComparisonProps {
  readonly path: string;
  readonly earlier: string;
  readonly present: string;
  readonly isMarkup: boolean;
  /** What `earlier` is, to follow "since". */
  readonly since: string;
}

async function show(app: App, path: string, stretch: Stretch): Promise<void> {
  await app.editor.jumpTo({ path, range: rangeIn(await app.buffers.load(path), stretch) });
}

/** An ordinary edit, which Undo reverses. The keyboard stays in the pane. */
async function restore(app: App, { path, present }: ComparisonProps, edit: Replacement): Promise<void> {
  const model = await app.buffers.load(path);
  if (model.getValue() !== present)
    return app.toasts.show('The text has just changed, so nothing was restored. Look again.');
  const range = rangeIn(model, edit);
  editInOneStep(
    model,
    [{ range, text: edit.text }],
    [monaco.Selection.fromPositions(range.getStartPosition())],
  );
  await app.editor.open(path, { range: range.collapseToStart(), focus: false });
}

function undoKeys(app: App, event: KeyboardEvent): void {
  const letter = event.key.toLowerCase();
  const model = app.editor.view.getModel();
  if (!model || !(event.ctrlKey || event.metaKey) || (letter !== 'z' && letter !== 'y')) return;
  event.preventDefault();
  app.changes.step(model, letter === 'z' && !event.shiftKey ? 'undo' : 'redo');
}

function shortened(text: string, before: number, after: number): string {
  if (text.length <= before + after + CONTEXT) return text;
  const [head, tail] = [text.slice(0, before), text.slice(text.length - after)];
  return `${head.replace(/\s\S{0,30}$/, ' ')}…${tail.replace(/^\S{0,30}\s/, ' ')}`;
}

function Passage({
  text,
  difference,
}: {
  readonly text: string;
  readonly difference: Difference;
}): ReactNode {
  const { start, end, words, restore } = difference;
  const isCode = /^\\c\s/m.test(`${text.slice(start, end)}\n${restore.text}`);
  return (
    <p className={isCode ? 'passage literal' : 'passage'} dir="auto">
      {words.map((word, at) => (
        <Fragment key={at}>
          {shortened(text.slice(words[at - 1]?.end ?? start, word.start), at > 0 ? CONTEXT : 0, CONTEXT)}
          {word.earlier && <del>{word.earlier}</del>}
          {word.end > word.start && <ins>{text.slice(word.start, word.end)}</ins>}
        </Fragment>
      ))}
      {shortened(text.slice(words.at(-1)?.end ?? start, end), CONTEXT, 0)}
    </p>
  );
}

/** The paragraphs that differ between two texts of a file, each of which can be restored. */
export function Comparison(props: ComparisonProps): ReactNode {
  const { path, earlier, present, isMarkup, since } = props;
  const app = useApp();
  const frame = useRef<HTMLDivElement>(null);
  const [count, setCount] = useState(PAGE);
  const found = useMemo(() => differences(earlier, present, isMarkup), [earlier, present, isMarkup]);
  let [line, reached] = [1, 0];
  function lineAt(offset: number): number {
    line += present.slice(reached, offset).split('\n').length - 1;
    reached = offset;
    return line;
  }
  /** Rows are keyed by position, so the next one's button takes over the keyboard, unless this was the last. */
  function restoreUpTo(position: number, edit: Replacement): Promise<void> {
    if (position >= found.length - 1) frame.current?.focus();
    return restore(app, props, edit);
  }

  return (
    <div ref={frame} className="pane differences" tabIndex={-1} onKeyDown={(event) => undoKeys(app, event)}>
      {earlier !== present && (
        <header>
          <span role="status">
            {found.length > 0 ? counted(found.length, 'change') : 'Only wrapping and spacing have changed'}{' '}
            since {since}
          </span>
          <Button onPress={() => restoreUpTo(Infinity, restoreAll(earlier, present))}>Restore All</Button>
        </header>
      )}
      {earlier === present && <EmptyState icon="check" title={`No changes since ${since}`} />}
      {found.length > 0 && (
        <ol aria-label="Differences">
          {found.slice(0, count).map((difference, at) => {
            const { kind, start, words } = difference;
            const place = words[0] ?? difference;
            const number = lineAt(Math.max(start, place.start));
            return (
              <li key={at} className={kind}>
                <Button variant="link" onPress={() => show(app, path, place)}>
                  <span className="visually-hidden">{KINDS[kind]} at</span> Line {number}
                </Button>
                <Passage text={present} difference={difference} />
                <Button variant="link" icon="discard" onPress={() => restoreUpTo(at, difference.restore)}>
                  Restore <span className="visually-hidden">line {number}</span>
                </Button>
              </li>
            );
          })}
          {found.length > count && (
            <li>
              <Button variant="link" onPress={() => setCount(count + PAGE)}>
                Show More
              </Button>
            </li>
          )}
        </ol>
      )}
    </div>
  );
}
