import type { CommandId } from '../../shared/commands/table';
import type { Feature } from '../app/feature';

const ACTIONS: Partial<Record<CommandId, string>> = {
  'edit.complete': 'editor.action.triggerSuggest',
  'edit.quickFix': 'editor.action.quickFix',
  'edit.explain': 'editor.action.showHover',
  'search.find': 'actions.find',
  'search.replace': 'editor.action.startFindReplaceAction',
  'search.next': 'editor.action.nextMatchFindAction',
  'search.previous': 'editor.action.previousMatchFindAction',
  'go.definition': 'editor.action.revealDefinition',
  'go.brace': 'editor.action.jumpToBracket',
  'go.nextProblem': 'editor.action.marker.next',
  'go.previousProblem': 'editor.action.marker.prev',
  'fold.toggle': 'editor.toggleFold',
  'fold.all': 'editor.foldAll',
  'fold.none': 'editor.unfoldAll',
};

/** The commands that only run one of Monaco's own actions. */
export const monacoActions: Feature = (app) => ({
  commands: Object.fromEntries(
    Object.entries(ACTIONS).map(([id, action]) => [id, () => app.editor.run(action)]),
  ),
});
