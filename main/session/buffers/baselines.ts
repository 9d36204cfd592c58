import type { Baseline, ChangedFile } from '../../../shared/ipc/history';
import { isUntitled } from '../../../shared/text';
import { FileBuffer } from '../../workspace/files/file-buffer';
import { Original } from '../../workspace/files/original';
import type { GitHeads } from '../../workspace/git/git-heads';
import type { Committed } from '../../workspace/git/read-committed';
import type { Buffers } from './buffers';
import type { OpenProject } from '../project/open-project';

function baselineOf({ original, savedText }: FileBuffer, committed: Committed | undefined): Baseline {
  if (!(committed instanceof Uint8Array)) return { source: 'saved', text: savedText ?? original.text };
  const isSame = Buffer.compare(committed, original.bytes) === 0;
  return { source: 'git', text: (isSame ? original : new Original(committed, original.reading)).text };
}

/** What files are compared with: Git's HEAD where it has them, and else what was last saved. */
export class Baselines {
  constructor(
    private readonly buffers: Buffers,
    private readonly project: OpenProject,
    private readonly heads: GitHeads,
  ) {}

  async of(path: string): Promise<Baseline | undefined> {
    if (isUntitled(path) || !this.buffers.find(path)) return undefined;
    const committed = (await this.heads.contents([path])).get(path);
    const file = this.buffers.find(path)?.file;
    return file && baselineOf(file, committed);
  }

  async changedFiles(): Promise<ChangedFile[]> {
    const { project, buffers } = this;
    const named = new Set([...project.inputs.filter(project.access.has), ...buffers.paths]);
    const paths = [...named].filter((path) => !isUntitled(path));
    const contents = await this.heads.contents(paths);
    // A project that merely lies within a repository, such as that of a home folder, is not all new.
    const isTracked = [...contents.values()].some((content) => content instanceof Uint8Array);
    return paths.flatMap((path) => {
      const committed = contents.get(path);
      const file = buffers.find(path)?.file ?? (isTracked ? this.read(path) : undefined);
      if (!file) return [];
      const baseline: Baseline =
        isTracked && committed === 'absent' ? { source: 'new', text: '' } : baselineOf(file, committed);
      return baseline.text === file.text
        ? []
        : { path, baseline, text: file.text, isMarkup: project.isMarkup(path) };
    });
  }

  /** Nothing for a file that is not text, or cannot be read. */
  private read(path: string): FileBuffer | undefined {
    try {
      return FileBuffer.open(path, { charset: this.project.inputCharsetOf(path) });
    } catch {
      return undefined;
    }
  }
}
