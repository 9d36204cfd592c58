import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isUntitled } from '../../../shared/text';
import { projectInputs } from '../../workspace/build/build-project';
import { realLocation } from '../../workspace/build/paths';
import { adoptPicture } from '../../workspace/pictures';
import { projectFileFor } from '../../workspace/project/find-project';
import { nameWithin } from '../../workspace/project/names';
import { storeProject } from '../../workspace/project/stored-project';
import { copySample, createProject } from '../../workspace/templates/create-project';
import { ALL_FILES } from '../client/client';
import { askAboutOutside, refuseIfOpenElsewhere } from '../client/questions';
import { changeProject, saveProjectAs } from '../project/changes';
import { inspect, openPaths } from '../project/opening';
import { addSources, createSource, renameSource } from '../project/source-files';
import type { Session } from '../session';
import type { Handlers } from './handler';
import { followIncludes } from './included-files';

const FILTERS = {
  files: [{ name: 'Projects and Halibut files', extensions: ['plaice', 'but'] }, ALL_FILES],
  sources: [{ name: 'Halibut files', extensions: ['but'] }, ALL_FILES],
  fonts: [{ name: 'Fonts', extensions: ['ttf', 'ttc', 'otf', 'afm', 'pfa', 'pfb'] }, ALL_FILES],
  pictures: [{ name: 'Pictures', extensions: ['svg', 'png', 'jpg', 'jpeg', 'gif', 'webp'] }],
  styles: [{ name: 'Style sheets', extensions: ['css'] }],
  any: [ALL_FILES],
};

function granted(path: string, { access }: Session): string {
  access.grant(path);
  return path;
}

async function reviewOutside({ compilers, project, client }: Session): Promise<void> {
  const { value } = await compilers.ask('document:check', undefined);
  const listed = project.workspace.entries.flatMap(({ path, status }) => (status === 'outside' ? path : []));
  const paths = [...new Set([...listed, ...(value?.outside ?? [])])];
  const message = 'This document would read files outside the project’s folder.';
  const locations = paths.map((path) => realLocation(path));
  if (paths.length === 0 || !(await askAboutOutside(client, message, locations, ['Allow']))) return;
  project.allowReading(paths);
  project.refresh();
}

export const PROJECT_HANDLERS: Handlers<'project'> = {
  'project:choose': async (kind, session) => {
    const { dialogs } = session.client;
    const paths =
      kind === 'files'
        ? await dialogs.chooseFiles({ filters: FILTERS.files })
        : [await dialogs.chooseFolder({})];
    return paths.flatMap((path) => (path ? granted(path, session) : []));
  },
  'project:inspect': (paths, { access, project, environment }) => {
    access.require(...paths);
    return inspect(project, paths, join(environment.scriptFolder, 'proposal.worker.js'));
  },
  'project:open': (paths, { access, project }) => {
    access.require(...paths);
    return openPaths(project, paths);
  },
  'project:recent': (_, { access, environment }) => {
    const recent = environment.visits.recent();
    access.grant(...recent.flatMap(({ paths }) => paths));
    return recent;
  },

  'project:create': async ({ template, name }, session) => {
    const { dialogs } = session.client;
    const usual = dialogs.usualFolder();
    const parent = await dialogs.chooseFolder({
      title: 'Where Should the Project’s Folder Go?',
      buttonLabel: 'Create Here',
      // Beside the open project, not within it.
      defaultPath: usual === session.project.workspace.folder ? dirname(usual) : usual,
    });
    return parent && granted(await createProject(template, name, parent), session);
  },
  'project:adopt': async ({ folder, project }, session) => {
    session.access.require(folder);
    const file = projectFileFor(folder);
    if (existsSync(file)) throw new Error(`${file} is already there.`);
    await storeProject(file, project);
    return granted(file, session);
  },
  'project:sample': async (_, session) =>
    granted(await copySample(join(session.environment.dataFolder, 'Sample')), session),

  'project:focus': (path, { access, project }) => {
    if (path) access.require(path);
    // A new file, once it is saved, is like any other that was opened by itself.
    const isAlone = project.workspace.project.documents.length === 0;
    if (path && isAlone && !isUntitled(path) && project.isMarkup(path)) openPaths(project, [path]);
    project.focusFile(path);
  },
  'project:select': (index, { project }) => project.selectDocument(index),
  'project:select-target': (index, { project }) => project.selectTarget(index),
  'project:select-edition': (index, { project }) => project.selectEdition(index),
  'project:follow-includes': (_, session) => followIncludes(session),
  'project:files': (_, { project }) => project.files(),
  'project:update': (next, { access, project }) =>
    changeProject(project, (old) => {
      // Listing a file opens it to the client, so the client may list only those that are open to it already.
      const { folder } = project.workspace;
      const known = projectInputs(old, folder);
      access.require(...projectInputs(next, folder).filter((path) => !known.includes(path)));
      return next;
    }),
  'project:add-word': (word, { project }) =>
    changeProject(project, (old) => ({ ...old, words: [...new Set([...old.words, word])].sort() })),
  'project:save-as': (_, { project }) => saveProjectAs(project),
  'project:review-outside': (_, session) => reviewOutside(session),

  'project:choose-files': async (kind, { client, project }) => {
    const { folder } = project.workspace;
    const paths = await client.dialogs.chooseFiles({
      defaultPath: folder,
      buttonLabel: 'Add',
      filters: FILTERS[kind],
    });
    const [first] = paths;
    if (kind === 'pictures' && first && folder)
      return [await adoptPicture(join(folder, basename(first)), first)];
    project.allowReading(paths);
    // The Design page reads a font before the project lists it.
    project.refresh();
    return paths.map((path) => nameWithin(folder, path));
  },
  'project:add-files': (paths, { access, project }) => {
    access.require(...paths);
    return addSources(project, paths);
  },
  'project:create-file': ({ name, after }, { project }) => createSource(project, name, after),
  'project:rename-file': async ({ path, name }, { access, client, project, buffers }) => {
    access.require(path);
    refuseIfOpenElsewhere(client, path);
    const renamed = await renameSource(project, path, name);
    buffers.moved.renamed(path, renamed);
    return renamed;
  },
};
