import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { buildProject, projectInputs } from '../../../main/workspace/build/build-project';
import { nodeHost } from '../../../main/workspace/build/node-host';
import { loadProject } from '../../../main/workspace/project/stored-project';
import { copySample, createProject } from '../../../main/workspace/templates/create-project';
import { TEMPLATES } from '../../../shared/templates';
import { scratchFolder } from '../../support/scratch';

async function build(file: string) {
  const [project, folder] = [loadProject(file), dirname(file)];
  const { outputs, diagnostics } = await buildProject(project, { folder, host: nodeHost({ folder }) });
  const sources = projectInputs(project, folder)
    .filter((path) => path.endsWith('.but'))
    .map((path) => readFileSync(path, 'utf8'));
  expect(sources.filter((text) => !text.startsWith('\\cfg{input-charset}{UTF-8}\n'))).toEqual([]);
  return {
    messages: diagnostics.map(({ message }) => message),
    text: outputs.map(({ bytes }) => Buffer.from(bytes)).join(),
  };
}

test.each(TEMPLATES)('the %s template is UTF-8 and builds cleanly, whatever the name', async (template) => {
  const { messages, text } = await build(
    await createProject(template, 'Zoë "$&" \\tool {2}', scratchFolder()),
  );
  expect(messages).toEqual([]);
  expect(text).toMatch(/tool\\? \{2\}/);
  expect(text).not.toMatch(/__[A-Z]+__/);
});

test('a new project never goes into a folder that has files', async () => {
  await expect(createProject('faq', 'Tool', scratchFolder({ 'tool/faq.but': 'Mine.' }))).rejects.toThrow(
    'is not empty',
  );
});

test('the sample builds cleanly, and opening it again keeps its edits', async () => {
  const folder = scratchFolder();
  expect(await build(await copySample(folder))).toEqual({
    messages: [],
    text: expect.stringContaining('Kettle User Manual'),
  });
  writeFileSync(join(folder, 'title.but'), 'Mine.');
  await copySample(folder);
  expect(readFileSync(join(folder, 'title.but'), 'utf8')).toBe('Mine.');
});
