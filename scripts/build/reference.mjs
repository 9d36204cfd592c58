import { loadSource } from '../load-source.mjs';

/** The reference's sections, each with the prefixes of its directives. The first takes all the rest. */
const GROUPS = [
  ['general', 'Every format', []],
  ['text', 'Plain text', ['text-']],
  ['html', 'HTML', ['html-']],
  ['chm', 'HTML Help (CHM)', ['chm-']],
  ['man', 'Man pages', ['man-']],
  ['info', 'GNU info', ['info-']],
  ['winhelp', 'WinHelp', ['winhelp-']],
  ['paper', 'PDF and PostScript', ['paper-', 'pdf-', 'ps-']],
  ['modern', 'Web site, EPUB and Markdown', ['site-', 'epub-', 'markdown-']],
];
/** The sections of the list of shortcuts, each with its menus. The last takes all the rest. */
const SHORTCUT_GROUPS = [
  ['file', 'Files and export', ['file', 'export']],
  ['edit', 'Editing and searching', ['edit', 'search']],
  ['format', 'Formatting', ['format']],
  ['go', 'Going to a place', ['go']],
  ['view', 'The window, and help', []],
];
/** Electron gives these their keys, so they are not in the table of commands. */
const ZOOM = { label: 'Zoom In, Zoom Out, Actual Size', shortcut: 'CmdOrCtrl+=, CmdOrCtrl+-, CmdOrCtrl+0' };
const OURS = 'Halibut does not have it.';

const escape = (text) => text.replace(/[\\{}]/g, '\\$&');
const code = (text) => `\\cw{${escape(text)}}`;
const unicodeEscape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
const inBraces = (values) =>
  code(values.map((value) => `{${value.replace(/[^ -~]/g, unicodeEscape)}}`).join(''));
const sentences = (...parts) => parts.filter(Boolean).join(' ');
const table = (header, rows) =>
  `\\table{\n${[header, ...rows].map((cells, i) => `\\t${i ? 'r' : 'h'} ${cells.join(' \\| ')}`).join('\n')}\n}`;

function defaults({ default: common, levels }) {
  if (levels?.defaults) return `Defaults, from level 0 down: ${levels.defaults.map(inBraces).join(', ')}.`;
  return common && `Default: ${inBraces(common)}.`;
}

function directiveEntry([key, directive]) {
  const { description, type, levels, aliases, extension } = directive;
  return `\\dt \\i\\cw{${key}}\n\n\\dd ${sentences(
    escape(description),
    `It takes ${levels ? 'a level, then ' : ''}${escape(type.expected)}.`,
    defaults(directive),
    aliases && `Also spelt ${aliases.map(code).join(', ')}.`,
    extension && OURS,
  )}`;
}

function directiveSections(directives) {
  const groupOf = (key) =>
    GROUPS.find(([, , prefixes]) => prefixes.some((prefix) => key.startsWith(prefix))) ?? GROUPS[0];
  // The chapter's opening says that each html- directive has a chm- twin, so only the exceptions are listed.
  const repeatsHtml = (key) =>
    key.startsWith('chm-') &&
    defaults(directives[key]) === defaults(directives[key.replace('chm', 'html')] ?? { default: ['none'] });
  return GROUPS.flatMap((group) => [
    `\\H{directives-${group[0]}} ${group[1]}`,
    ...Object.entries(directives)
      .filter(([key]) => groupOf(key) === group && !repeatsHtml(key))
      .map(directiveEntry),
  ]);
}

function shortcutRow({ label, shortcut = '', macShortcut }) {
  const onMac = macShortcut ?? (shortcut.startsWith('Ctrl') ? shortcut : '');
  return [
    label.replace('…', ''),
    shortcut.replaceAll('CmdOrCtrl', 'Ctrl') || 'None',
    onMac.replace('Ctrl', 'Control').replace('Alt', 'Option'),
  ].map(escape);
}

function shortcutSections(commands) {
  const withKeys = [...Object.values(commands), ZOOM].filter((each) => each.shortcut || each.macShortcut);
  const groupOf = ({ menu }) =>
    SHORTCUT_GROUPS.find(([, , menus]) => menus.includes(menu)) ?? SHORTCUT_GROUPS.at(-1);
  return SHORTCUT_GROUPS.flatMap((group) => [
    `\\H{shortcuts-${group[0]}} ${group[1]}`,
    table(
      ['Command', 'Keys', 'On macOS'],
      withKeys.filter((each) => groupOf(each) === group).map(shortcutRow),
    ),
  ]);
}

/** The parts of the user manual that come from the program's own tables. They follow directives.but. */
export async function referenceSource() {
  const tables = ['config/table', 'syntax/commands', 'diagnostics/warnings'];
  const { DIRECTIVES, COMMANDS, WARNINGS } = await loadSource(
    ...tables.map((path) => `main/compiler/${path}`),
  );
  const { COMMANDS: appCommands } = await loadSource('shared/commands/table');
  const commands = [...COMMANDS.values()].map(({ usage, description, extension }) => [
    code(usage),
    sentences(escape(description), extension && OURS),
  ]);
  const warnings = Object.entries(WARNINGS).map(([name, meaning]) => [code(name), escape(meaning)]);
  return `${[
    ...directiveSections(DIRECTIVES),
    '\\A{commands} Command summary',
    table(['Command', 'Meaning'], commands),
    '\\A{warnings} \\ii{Warning codes}',
    'Give these codes to \\cw{--silence} (\\k{cli-problems}).',
    table(['Code', 'Cause'], warnings),
    '\\A{shortcuts} \\I{shortcuts}\\I{zoom}\\ii{Keyboard shortcuts}',
    'On \\i{macOS}, read Cmd for Ctrl, unless the last column gives other keys. The keys within a pane are with its description in \\k{app}.',
    ...shortcutSections(appCommands),
  ].join('\n\n')}\n`;
}

function optionEntry({ spellings, summary, details }) {
  const sentence = `${summary[0].toUpperCase()}${summary.slice(1)}.`;
  return `\\dt ${spellings.map(code).join(', ')}\n\n\\dd ${escape(sentences(sentence, details))}`;
}

/** The sections of the man page that come from the command's table of flags. They follow man-page.but. */
export async function manOptionsSource() {
  const { formatEntries, optionEntries } = await loadSource('main/cli/flags');
  return `${[
    '\\U FORMATS',
    'Each takes an optional name after an equals sign. A name of \\cq{-} is standard output.',
    ...formatEntries().map(optionEntry),
    '\\U OPTIONS',
    ...optionEntries().map(optionEntry),
  ].join('\n\n')}\n`;
}
