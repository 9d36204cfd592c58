import { type ReactNode, useMemo } from 'react';
import { useStore } from 'zustand';
import { counted } from '../../../shared/text';
import type { Feature } from '../../app/feature';
import { useApp } from '../../app/hooks';
import { hidePanel, showPanel } from '../../app/layout';
import { type ProjectProblem, tally } from '../../core/problems';
import { EmptyState } from '../../widgets/empty-state';
import { Icon } from '../../widgets/icon';
import { Tree } from '../../widgets/tree';
import { followProblems } from './checks';
import { goToProblem, ProblemRow } from './problem-row';

const useProblems = (): readonly ProjectProblem[] =>
  useStore(useApp().problems.state, (state) => state.problems);

function ProblemsPane(): ReactNode {
  const app = useApp();
  const problems = useProblems();
  const rows = useMemo(
    () => problems.map((problem, index) => ({ id: String(index), level: 1, text: problem.message, problem })),
    [problems],
  );
  if (rows.length === 0)
    return (
      <EmptyState icon="pass" title="No problems">
        Every document is checked as you type.
      </EmptyState>
    );
  return (
    <Tree
      label="Problems"
      rows={rows}
      renderRow={({ problem }) => <ProblemRow problem={problem} documents={problem.documents} />}
      onActivate={({ problem }) => goToProblem(app, problem)}
    />
  );
}

function Badge(): ReactNode {
  const { length } = useProblems();
  return (
    length > 0 && (
      <span className="badge" aria-hidden>
        {length}
      </span>
    )
  );
}

function ProblemCount(): ReactNode {
  const app = useApp();
  const problems = useProblems();
  const [first, ...others] = new Set(problems.flatMap(({ documents }) => documents));
  const where = first && ` in ${others.length > 0 ? counted(others.length + 1, 'document') : first}`;
  return (
    <button className="status-item" onClick={() => app.commands.run('view.problems')}>
      <Icon name={problems[0]?.severity ?? 'pass'} />
      {tally(problems) || 'No problems'}
      {where}
    </button>
  );
}

export const problems: Feature = (app) => {
  followProblems(app);
  const isShowing = (): boolean => app.layout.getState().panel && app.panelTab.getState() === 'problems';
  return {
    commands: { 'view.problems': () => (isShowing() ? hidePanel(app) : showPanel(app, 'problems')) },
    panelPanes: [{ id: 'problems', title: 'Problems', badge: <Badge />, content: <ProblemsPane /> }],
    statusLeft: <ProblemCount />,
  };
};
