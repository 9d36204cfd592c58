import type { ReactNode } from 'react';
import { readable, type Remark, subjectOf } from '../../../shared/review';
import { Button } from '../../widgets/button';
import { Icon } from '../../widgets/icon';
import type { Item, Review } from './state';

/** Characters of the paragraph that show on each side of a remark's words. */
const AROUND = 90;

/** A change, with its old words struck out. */
export function Wording({ remark }: { readonly remark: Remark }): ReactNode {
  const old = subjectOf(remark);
  return (
    <>
      {old && <del>{old}</del>}
      {remark.text && <ins>{readable(remark.text)}</ins>}
    </>
  );
}

function Excerpt({ remark }: { readonly remark: Remark }): ReactNode {
  const { paragraph, start, end } = remark;
  const [before, after] = [paragraph.text.slice(0, start), paragraph.text.slice(end)];
  return (
    <blockquote dir="auto">
      {readable(before.length > AROUND ? before.slice(-AROUND).replace(/^\S* /, '… ') : before)}
      {remark.kind === 'change' ? <Wording remark={remark} /> : <mark>{subjectOf(remark)}</mark>}
      {readable(after.length > AROUND ? after.slice(0, AROUND).replace(/ \S*$/, ' …') : after)}
    </blockquote>
  );
}

export function RemarkDetail({ item, review }: { readonly item: Item; readonly review: Review }): ReactNode {
  const { remark, caveat, isOpen } = item;
  const isChange = remark.kind === 'change';
  const { heading } = remark.paragraph;
  return (
    <section className="remark-detail" aria-label="Selected item">
      <header>
        <span className="remark-author">
          <strong>{remark.author || 'Reviewer'}</strong>{' '}
          {heading && <span className="muted">in {readable(heading)}</span>}
        </span>
        {isOpen && isChange && (
          <Button variant="primary" isDisabled={caveat !== undefined} onPress={() => review.accept(item)}>
            Accept (A)
          </Button>
        )}
        {isOpen && (
          <Button onPress={() => review.mark(item, 'dismissed')}>{isChange ? 'Dismiss' : 'Done'} (D)</Button>
        )}
        {!isOpen && <Button onPress={() => review.mark(item, undefined)}>Reopen (R)</Button>}
      </header>
      <div className="remark-body" tabIndex={0} role="group" aria-label="Details">
        {!isChange && <p dir="auto">{remark.text}</p>}
        {isOpen && caveat && (
          <p className="remark-caveat">
            <Icon name="info" /> {caveat}
          </p>
        )}
        {(remark.paragraph.text || isChange) && <Excerpt remark={remark} />}
      </div>
    </section>
  );
}
