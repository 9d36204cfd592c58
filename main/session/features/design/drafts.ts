import type { DraftDocument } from '../../../../shared/ipc/document';
import { type Compilation, Compiler } from '../../../compiler/compile';
import type { FontFile } from '../../../compiler/document/model';
import { isFormat } from '../../../compiler/formats/registry';
import { editionOptions } from '../../../workspace/build/editions';
import { readInputs } from '../../../workspace/build/read-inputs';
import type { Compiled } from '../../live/compiled';
import { pathIn } from '../../live/plan';

/** Those of these font files that the project may read. */
export function readFonts(names: readonly string[], { host, plan }: Compiled): readonly FontFile[] {
  const readable = names.filter((name) => {
    try {
      return host.readFile(name).length > 0;
    } catch {
      return false;
    }
  });
  return readInputs(readable, { folder: plan.folder }).fonts;
}

/** Compiles a document whose settings are not saved yet, with the flags and variables of the edition that is shown. */
export class Drafts {
  private readonly compiler = new Compiler();

  compile(draft: DraftDocument, format: string, compiled: Compiled): Compilation {
    const { plan, host } = compiled;
    const known = new Map(compiled.otherSources().map((source) => [source.file.name, source]));
    const { flags, variables } = editionOptions([], plan.editions?.[plan.edition ?? 0]);
    return this.compiler.compile({
      sources: draft.sources.flatMap((name) => known.get(pathIn(plan.folder, name)) ?? []),
      fonts: readFonts(draft.fonts, compiled),
      overrides: draft.directives,
      format: isFormat(format) ? format : undefined,
      flags,
      variables,
      host,
    });
  }
}
