import type { Document } from '../../../document/model';
import type { Design } from '../design/design';
import { Destination } from '../model/line';
import type { StructureElement } from '../model/page';
import type { Typesetter } from '../text/typesetter';
import type { Frame } from './galley';

/** What every part of the manual is set with. */
export interface FlowContext extends Design {
  readonly document: Document;
  readonly typesetter: Typesetter;
  /** The whole width of the text area. */
  readonly frame: Frame;
  readonly keywords: Destinations<string>;
}

/** Destinations that exist from their first mention, which may come before their place is known. */
export class Destinations<K> {
  readonly all = new Map<K, Destination>();

  of(key: K): Destination {
    let destination = this.all.get(key);
    if (!destination) this.all.set(key, (destination = new Destination()));
    return destination;
  }
}

/** A frame within another. Indents stop growing before they leave too little room for text. */
export function inset(
  context: FlowContext,
  frame: Frame,
  left: number,
  right: number,
  parent: StructureElement,
): Frame {
  const spare = Math.max(frame.width - context.frame.width * 0.4, 0);
  const share = left + right > spare ? spare / (left + right) : 1;
  return { x: frame.x + left * share, width: frame.width - (left + right) * share, parent };
}

/** A size for lesser text, to the nearest half point. */
export function scaled(size: number, factor: number): number {
  return Math.max(Math.round(size * factor * 2) / 2, 0.5);
}
