import type { ReactNode } from 'react';
import type { IndexView, IndexWording } from '../../../shared/language';
import { type IndexRow, placesLabel } from './rows';

function wording({ runs, text }: IndexWording): ReactNode {
  return (
    runs?.map((run, position) => (
      <span key={position} className={`run-${run.style}`}>
        {run.text}
      </span>
    )) ?? text
  );
}

export function renderIndexRow(view: IndexView, row: IndexRow): ReactNode {
  const number = row.kind === 'place' ? row.number : row.kind === 'section' && row.section.number;
  return (
    <>
      {row.kind === 'entry' && row.isSubentry && <span className="subentry-indent" />}
      {number && <span className="section-number">{number}</span>}{' '}
      <span className={row.kind === 'group' ? 'label chapter-title' : 'label'} title={row.text}>
        {'wording' in row ? wording(row.wording) : row.text}
      </span>{' '}
      {row.kind === 'entry' && <span className="detail index-places">{placesLabel(view, row.entry)}</span>}
    </>
  );
}
