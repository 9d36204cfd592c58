import type { ReactNode } from 'react';
import type { Problem } from '../../../shared/ipc/document';
import { counted, fileName } from '../../../shared/text';
import type { App } from '../../app/app';
import { sentence } from '../../core/problems';
import { Icon } from '../../widgets/icon';

const MOST_NAMED = 2;

interface ProblemRowProps {
  readonly problem: Problem;
  /** The names of the documents that have it. */
  readonly documents?: readonly string[];
}

export function ProblemRow({ problem, documents = [] }: ProblemRowProps): ReactNode {
  const { severity, message, hint, location, onlyIn = [] } = problem;
  const line = location && `${fileName(location.path)}:${location.range.startLineNumber}`;
  const names = documents.length > MOST_NAMED ? counted(documents.length, 'document') : documents.join(', ');
  const place = [names, onlyIn.join(', '), line].filter(Boolean).join(' · ');
  return (
    <>
      <Icon name={severity} />
      <span className="visually-hidden">{severity}: </span>
      <span className="label" title={`${sentence(message)}.\n${hint}`}>
        {sentence(message)}
      </span>
      <span className="detail" title={hint}>
        {hint}
      </span>
      {place && (
        <span className="place" title={[...documents, ...onlyIn].join('\n')}>
          {place}
        </span>
      )}
    </>
  );
}

export async function goToProblem(app: App, { location }: Problem): Promise<void> {
  if (location) await app.editor.open(location.path, { range: location.range });
}
