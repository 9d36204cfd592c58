import type { Command, CommandTable, MenuName } from './command';

/** Makes the commands of one group of a menu. */
const inGroup =
  (menu: MenuName | undefined, group: number, needs: Command['needs'] = 'editor') =>
  (label: string, shortcut?: string, more: Partial<Command> = {}): Command => ({
    label,
    shortcut,
    menu,
    group,
    needs,
    ...more,
  });

const assist = inGroup('edit', 5);
const find = inGroup('search', 1);
const findInProject = inGroup('search', 2, 'document');
const style = inGroup('format', 1);
const pointer = inGroup('format', 2);
const paragraph = inGroup('format', 3);
const block = inGroup('format', 4);
const figure = inGroup('format', 5);
const edition = inGroup('format', 6);
const tidy = inGroup('format', 7);
const place = inGroup('go', 1, 'document');
const symbol = inGroup('go', 2);
const problem = inGroup('go', 3);
const history = inGroup('go', 4, 'document');
const unlisted = inGroup(undefined, 0);
const ownKey = { ownKey: true } as const;

export const EDITOR_COMMANDS = {
  'edit.complete': assist('Complete', 'Ctrl+Space', ownKey),
  'edit.quickFix': assist('Quick Fix…', 'CmdOrCtrl+.'),
  'edit.rename': assist('Rename Keyword, Macro, Flag or Tag…', 'F2', ownKey),
  'edit.extract': assist('Extract to Included File…'),
  'edit.explain': assist('Explain What Is at the Cursor', 'CmdOrCtrl+Shift+Space'),
  'edit.comment': assist('Comment Out', 'CmdOrCtrl+/'),

  'search.find': find('Find…', 'CmdOrCtrl+F'),
  'search.replace': find('Replace…', 'Ctrl+H', { macShortcut: 'Alt+Cmd+F' }),
  'search.next': find('Find Next', 'F3', { macShortcut: 'Cmd+G' }),
  'search.previous': find('Find Previous', 'Shift+F3', { macShortcut: 'Shift+Cmd+G' }),
  'search.project': findInProject('Find in Project…', 'CmdOrCtrl+Shift+F'),
  'search.replaceInProject': findInProject('Replace in Project…', 'CmdOrCtrl+Shift+H'),

  'format.emphasis': style('Emphasis', 'CmdOrCtrl+I'),
  'format.strong': style('Strong', 'CmdOrCtrl+B'),
  'format.code': style('Code', 'CmdOrCtrl+E'),
  'format.weakCode': style('Weak Code'),
  'format.quotes': style('Quotes', "CmdOrCtrl+'"),
  'format.key': style('Key'),
  'format.menu': style('Menu Choice'),
  'format.lineBreak': style('Line Break'),
  'format.link': pointer('Link', 'CmdOrCtrl+K'),
  'format.reference': pointer('Reference…', 'CmdOrCtrl+R'),
  'format.namedReference': pointer('Reference with Own Text…', 'CmdOrCtrl+Shift+R'),
  'format.footnote': pointer('Footnote'),
  'format.indexTerm': pointer('Index Term', 'CmdOrCtrl+Shift+X'),
  'format.hiddenIndexTerm': pointer('Hidden Index Term'),
  'format.see': pointer('Index “See” or “See Also”…'),
  'format.chapter': paragraph('Insert Chapter…'),
  'format.section': paragraph('Insert Section…'),
  'format.bullets': paragraph('Bulleted List', 'CmdOrCtrl+Shift+8'),
  'format.numbers': paragraph('Numbered List', 'CmdOrCtrl+Shift+7'),
  'format.descriptions': paragraph('Description List'),
  'format.codeParagraph': paragraph('Code Paragraph', 'CmdOrCtrl+Shift+C'),
  'format.listing': paragraph('Code Language'),
  'format.quote': block('Quotation'),
  'format.note': block('Note'),
  'format.tip': block('Tip'),
  'format.warning': block('Warning'),
  'format.todo': block('Reminder'),
  'format.table': figure('Table'),
  'format.alignTable': figure('Align Table'),
  'format.columns': figure('Column Alignment'),
  'format.cell': figure('Cell with Paragraphs'),
  'format.picture': figure('Picture…'),
  'format.pictureWidth': figure('Picture Width'),
  'format.caption': figure('Caption'),
  'format.captionList': figure('List of Figures or Tables'),
  'format.condition': edition('Conditional Text'),
  'format.only': edition('Conditional Section'),
  'format.rewrap': tidy('Re-wrap Paragraph', 'Alt+Q', { macShortcut: 'Ctrl+Q' }),
  'section.promote': tidy('Promote Section'),
  'section.demote': tidy('Demote Section'),
  'section.move': tidy('Move Section…'),

  'go.section': place('Go to Section…', 'CmdOrCtrl+T'),
  'go.file': place('Go to File…', 'CmdOrCtrl+P'),
  'go.line': place('Go to Line…', 'Ctrl+G', { needs: 'editor' }),
  'go.definition': symbol('Go to Definition', 'F12'),
  'go.references': symbol('Find References', 'Shift+F12'),
  'go.brace': symbol('Go to Matching Brace', 'CmdOrCtrl+Shift+\\'),
  'go.nextProblem': problem('Next Problem in File', 'F8'),
  'go.previousProblem': problem('Previous Problem in File', 'Shift+F8'),
  'go.nextMisspelling': problem('Next Misspelling', 'F7'),
  'go.back': history('Back', 'CmdOrCtrl+['),
  'go.forward': history('Forward', 'CmdOrCtrl+]'),

  'view.palette': { label: 'Command Palette…', shortcut: 'CmdOrCtrl+Shift+P', menu: 'view', group: 1 },
  'view.toolbar': unlisted('Go to the Formatting Toolbar', 'Alt+F10'),
  'fold.toggle': unlisted('Fold or Unfold', 'CmdOrCtrl+Shift+['),
  'fold.all': unlisted('Fold All'),
  'fold.none': unlisted('Unfold All', 'CmdOrCtrl+Shift+]'),
} as const satisfies CommandTable;
