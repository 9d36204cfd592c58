import type { Inline } from './inline';

/** Decides which of a paragraph's spaces count. */
export class Spacing {
  /** Whether the paragraph has anything in it yet. Until it has, spaces are dropped. */
  started = false;
  afterSpace = false;
  /** Set where markup has left no trace, as a conditional's brace does. The spaces on its two sides are then one. */
  atSeam = false;

  reset(): void {
    this.started = this.afterSpace = this.atSeam = false;
  }

  /** Notes that text is being added, and returns it without any space that would be a second one. */
  take(typed: string): string {
    const dropsSpace = this.atSeam && typed.startsWith(' ') && (this.afterSpace || !this.started);
    const text = dropsSpace ? typed.slice(1) : typed;
    if (text === '') return text;
    this.atSeam &&= text === ' ';
    this.started = true;
    this.afterSpace = text.endsWith(' ');
    return text;
  }
}

export function trimEnd(nodes: Inline[]): void {
  const last = nodes.at(-1);
  if (last?.kind !== 'text' || !last.text.endsWith(' ')) return;
  nodes.pop();
  const end = last.start + last.file.text.slice(last.start, last.end).trimEnd().length;
  if (last.text !== ' ') nodes.push({ ...last, end, text: last.text.slice(0, -1) });
}
