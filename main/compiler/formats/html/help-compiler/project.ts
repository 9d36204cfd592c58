import type { Settings } from '../../../config/settings';
import type { Reporter } from '../../../diagnostics/diagnostic';
import type { OutputFile } from '../../writer';
import { PageEncoder } from '../pages/encoding';
import type { PagePlan } from '../plan/page-plan';
import { HelpText } from './help-text';
import { contentsSitemap, indexSitemap } from './sitemaps';

/** The names of the files for Microsoft's HTML Help compiler. */
export interface HelpProject {
  readonly project: string;
  readonly chm: string;
  readonly contents: string | undefined;
  readonly index: string | undefined;
}

const NAVIGATION_PANE_STYLE = '0x62520';
const TOOLBAR_BUTTONS = '0x70304e';

export function findHelpProject(settings: Settings, report: Reporter): HelpProject | undefined {
  const project = settings.get('html-mshtmlhelp-project');
  const chm = settings.get('html-mshtmlhelp-chm');
  if (project !== undefined && chm !== undefined) {
    const [contents, index] = [
      settings.get('html-mshtmlhelp-contents'),
      settings.get('html-mshtmlhelp-index'),
    ];
    return { project, chm, contents, index };
  }
  const alone = settings.lastUse('html-mshtmlhelp-project') ?? settings.lastUse('html-mshtmlhelp-chm');
  if (alone) {
    report.error('incomplete-help-project', alone.directive, {
      message: `${alone.key} cannot be used by itself`,
      hint: 'Set both html-mshtmlhelp-project and html-mshtmlhelp-chm to write a help project.',
    });
  }
  return undefined;
}

export function writeHelpProject(names: HelpProject, plan: PagePlan): OutputFile[] {
  const { settings, index } = plan.document;
  const used = { ...names, index: index.entries.length > 0 ? names.index : undefined };
  const text = new HelpText(plan);
  const makers = { project: () => projectFile(used, text), contents: contentsSitemap, index: indexSitemap };
  return (['project', 'contents', 'index'] as const).flatMap((kind) => {
    const name = used[kind];
    if (name === undefined) return [];
    return { name, bytes: makers[kind](text), namedBy: settings.lastUse(`html-mshtmlhelp-${kind}`) };
  });
}

function projectFile({ chm, contents, index }: HelpProject, text: HelpText): Uint8Array {
  const { plan, locale } = text;
  const home = plan.top.page;
  const title = text.plainLabel(home);
  const window = [title.replaceAll('"', "'"), contents ?? '', index ?? '', home.name].map(
    (field) => `"${field}"`,
  );
  const lines = [
    '[OPTIONS]',
    'Binary TOC=Yes',
    'Compatibility=1.1 or later',
    `Compiled file=${chm}`,
    'Default Window=main',
    `Default topic=${home.name}`,
    'Display compile progress=Yes',
    'Full-text search=Yes',
    ...(locale.chosen ? [`Language=0x${locale.languageId.toString(16)}`] : []),
    `Title=${title}`,
    ...(contents === undefined ? [] : [`Contents file=${contents}`]),
    ...(index === undefined ? [] : [`Index file=${index}`]),
    '',
    '[WINDOWS]',
    `main=${window.join(',')},,,,,,${NAVIGATION_PANE_STYLE},,${TOOLBAR_BUTTONS},,,,,,,,0`,
    '',
    '[FILES]',
    ...plan.pages.map((page) => page.name),
  ];
  return new PageEncoder(locale.charset).encode([`${lines.join('\n')}\n`]);
}
