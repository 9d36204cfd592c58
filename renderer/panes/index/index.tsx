import type { Feature } from '../../app/feature';
import { showPane } from '../../app/layout';
import { addSeeFromMenu } from './actions';
import { IndexPane } from './index-pane';

export const index: Feature = (app) => ({
  commands: { 'view.index': () => showPane(app, 'index'), 'format.see': () => addSeeFromMenu(app) },
  sidePanes: [{ id: 'index', title: 'Index', content: <IndexPane /> }],
});
