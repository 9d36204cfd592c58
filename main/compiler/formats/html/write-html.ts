import { loadCodeColours } from '../../code/colours';
import type { Writer } from '../writer';
import { findHelpProject, writeHelpProject } from './help-compiler/project';
import { PagePlan } from './plan/page-plan';
import { PageSettings } from './plan/page-settings';
import { copyPictures, writePages } from './pages/write-pages';

export const writeHtml: Writer = async (document, { report }) => {
  const settings = new PageSettings(document.settings, 'html');
  const project = findHelpProject(document.settings, report);

  // A name from the command line is a path to use as given, and pictures follow the page into its folder.
  const naming = settings.get('leaf-level') === 0 ? settings.uses('single-filename').at(-1) : undefined;
  const path = naming?.directive ? undefined : naming?.values[0] || undefined;
  const folder = path?.replace(/[^/\\]*$/, '') ?? '';

  const exactName = path?.slice(folder.length);
  const plan = new PagePlan(
    document,
    settings,
    { indexPage: project?.index === undefined, exactName },
    report,
  );
  const colours = await loadCodeColours(document);
  const files = [...writePages(plan, { colours }, report), ...copyPictures(plan)];
  return [
    ...files.map(({ name, bytes }) => ({ name: folder + name, bytes, namedBy: naming })),
    ...(project ? writeHelpProject(project, plan) : []),
  ];
};
