import type { Document } from '../../compiler/document/model';
import { Placer, todosIn } from '../../language/review/placing';
import { type Compiled, locationOf } from '../live/compiled';
import { changeFrom, orRefusal } from './crossing';
import type { FeatureHandlers } from './handler';

function documentsOf(compiled: Compiled): Document[] {
  return [compiled.asTyped('docx'), ...compiled.others().map(({ document }) => document)];
}

export const REVIEW_HANDLERS: FeatureHandlers<'review'> = {
  'review:read': async ({ name, bytes }) => {
    const { readReview } = await import('../../language/review/read-review');
    return orRefusal(() => readReview(name, bytes));
  },
  'review:place': (remarks, compiled) => {
    const placer = new Placer(documentsOf(compiled));
    return remarks.map((remark) => {
      const { span, caveat } = placer.place(remark);
      return { location: span && locationOf(span), caveat };
    });
  },
  'review:accept': (remark, compiled) => changeFrom(() => new Placer(documentsOf(compiled)).accept(remark)),
  'review:todos': (_, compiled) =>
    todosIn(documentsOf(compiled)).map((todo) => ({ text: todo.text, location: locationOf(todo) })),
};
