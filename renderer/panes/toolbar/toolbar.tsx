import './toolbar.css';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { COMMAND_IDS, type CommandId, COMMANDS } from '../../../shared/commands/table';
import type { App } from '../../app/app';
import type { Feature } from '../../app/feature';
import { useApp } from '../../app/hooks';
import { showContextMenu } from '../../core/context-menu';
import { shortcutLabel } from '../../core/shortcuts';
import { LANGUAGE } from '../../editor/monaco';
import { Icon } from '../../widgets/icon';

/** In groups, each command with its icon. Those at the end are the first to go when the editor is narrow. */
const GROUPS: readonly Partial<Record<CommandId, string>>[] = [
  { 'format.chapter': 'book', 'format.section': 'text-size' },
  { 'format.strong': 'bold', 'format.emphasis': 'italic', 'format.code': 'code' },
  { 'format.bullets': 'list-unordered', 'format.numbers': 'list-ordered' },
  { 'format.link': 'link', 'format.reference': 'references', 'format.indexTerm': 'tag' },
  { 'format.picture': 'file-media', 'format.table': 'table', 'format.codeParagraph': 'terminal' },
  { 'format.note': 'info', 'format.tip': 'lightbulb', 'format.warning': 'warning' },
];

function titleOf(id: CommandId): string {
  const { label, shortcut } = COMMANDS[id];
  return shortcut ? `${label} (${shortcutLabel(id)})` : label;
}

function showFormatMenu(app: App): Promise<void> {
  const ids = COMMAND_IDS.filter((id) => COMMANDS[id].menu === 'format');
  return showContextMenu(
    ids.flatMap((id, at) => {
      const startsGroup = at > 0 && COMMANDS[id].group !== COMMANDS[ids[at - 1] ?? id].group;
      return [...(startsGroup ? [null] : []), { label: COMMANDS[id].label, run: () => app.commands.run(id) }];
    }),
  );
}

/** The arrow keys go along the buttons that there is room for, and Escape goes back to the text. */
function moveAlong(app: App, event: KeyboardEvent<HTMLElement>): void {
  const { key, currentTarget: bar } = event;
  const { bottom } = bar.getBoundingClientRect();
  const buttons = [...bar.querySelectorAll('button')].filter(
    (each) => each.getBoundingClientRect().bottom <= bottom,
  );
  const at = buttons.findIndex((each) => each === document.activeElement);
  const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % buttons.length, Home: 0, End: -1 }[key];
  if (next !== undefined) buttons.at(next)?.focus();
  else if (key === 'Escape') app.editor.focus();
  else return;
  event.preventDefault();
}

function Toolbar(): ReactNode {
  const app = useApp();
  const [focused, setFocused] = useState<string>();
  const button = (label: string, icon: string, run: () => unknown, isFirst = false): ReactNode => (
    <button
      key={label}
      className="icon-button"
      type="button"
      title={label}
      aria-label={label}
      tabIndex={(focused ? label === focused : isFirst) ? 0 : -1}
      onFocus={() => setFocused(label)}
      onBlur={() => setFocused(undefined)}
      // The text keeps the keyboard, and its selection stays in view.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => (app.editor.focus(), run())}
    >
      <Icon name={icon} />
    </button>
  );
  return (
    <div
      className="format-bar"
      role="toolbar"
      aria-label="Formatting"
      onKeyDown={(event) => moveAlong(app, event)}
    >
      <div className="format-groups">
        {GROUPS.map((group, position) => (
          <div key={position} className="format-group">
            {(Object.entries(group) as [CommandId, string][]).map(([id, icon], at) =>
              button(titleOf(id), icon, () => app.commands.run(id), position + at === 0),
            )}
          </div>
        ))}
      </div>
      {button('All Formatting…', 'ellipsis', () => showFormatMenu(app))}
    </div>
  );
}

export const toolbar: Feature = (app) => ({
  commands: {
    'view.toolbar': () =>
      app.editor.element.closest('[data-area]')?.querySelector<HTMLElement>('.format-bar button')?.focus(),
  },
  notices: (path) =>
    path !== undefined && app.buffers.model(path)?.getLanguageId() === LANGUAGE && <Toolbar />,
});
