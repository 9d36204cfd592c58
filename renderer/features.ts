import type { Feature } from './app/feature';
import { codeParagraphs } from './assistance/code-paragraphs';
import { completion } from './assistance/completion';
import { contextMenu } from './assistance/context-menu';
import { extract } from './assistance/extract';
import { formatting } from './assistance/formatting';
import { listKeys } from './assistance/list-keys';
import { listingColours } from './assistance/listing-colours';
import { monacoActions } from './assistance/monaco-actions';
import { navigation } from './assistance/navigation';
import { paste } from './assistance/paste';
import { pictures } from './assistance/pictures';
import { quickFixes } from './assistance/quick-fixes';
import { rename } from './assistance/rename';
import { spelling } from './assistance/spelling';
import { tableKeys } from './assistance/table-keys';
import { undo } from './assistance/undo';
import { editions } from './panes/editions/editions';
import { exporting } from './panes/export/export';
import { files } from './panes/files/files';
import { history } from './panes/history/history';
import { index } from './panes/index/index';
import { outline } from './panes/outline/outline';
import { palette } from './panes/palette/palette';
import { preview } from './panes/preview/preview';
import { problems } from './panes/problems/problems';
import { projects } from './panes/projects/projects';
import { review } from './panes/review/review';
import { saving } from './panes/saving/saving';
import { search } from './panes/search/search';
import { settings } from './panes/settings/settings';
import { translate } from './panes/translate/translate';
import { sitePreview } from './panes/site-preview/site-preview';
import { toolbar } from './panes/toolbar/toolbar';
import { view } from './workbench/view';

/** Every feature of the window. Their order is that of their tabs, status items and notices. */
export const FEATURES: readonly Feature[] = [
  view,
  toolbar,
  projects,
  saving,
  problems,
  exporting,
  history,
  review,
  files,
  outline,
  index,
  search,
  preview,
  sitePreview,
  editions,
  settings,
  translate,
  palette,

  undo,
  monacoActions,
  completion,
  navigation,
  rename,
  formatting,
  pictures,
  codeParagraphs,
  paste,
  tableKeys,
  listKeys,
  listingColours,
  extract,
  quickFixes,
  spelling,
  contextMenu,
];
