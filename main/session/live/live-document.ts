import type { ProjectDirective } from '../../../shared/project';
import { type Compilation, Compiler } from '../../compiler/compile';
import type { Document } from '../../compiler/document/model';
import { describeFormat, isFormat } from '../../compiler/formats/registry';
import { HostCache } from '../../workspace/build/node-host';
import type { Inputs } from '../../workspace/build/read-inputs';
import type { Compiled } from './compiled';
import type { DocumentPlan, Plan, Update } from './plan';
import { ReadGuard } from './read-guard';
import { Sources } from './sources';

/** Those of the document's first target in a format. A name can imply more, as it makes HTML a single page. */
function targetDirectives({ targets }: Plan, format: string): readonly ProjectDirective[] {
  const target = targets.find((each) => each.format === format);
  if (!target || !isFormat(format)) return [];
  const implied = target.filename === undefined ? undefined : describeFormat(format).whenNamed;
  return [...target.directives, ...(implied ?? [])];
}

/** The document that the editor is showing. It is compiled when asked for, and then kept until it changes. */
export class LiveDocument {
  private readonly sources = new Sources();
  /** One for each document, by its index, since a compiler keeps the parses of one list of files. */
  private readonly compilers = new Map<number, Compiler>();
  private readonly kept = new Map<new () => unknown, unknown>();
  private readonly hostCache = new HostCache();
  private plan: Plan | undefined;
  private guard = new ReadGuard([]);
  private latest: Compiled | undefined;

  update(update: Update): void {
    if (update.kind === 'plan') this.plan = update.plan;
    // The guard remembers where links lead, which typing cannot change.
    if (update.kind !== 'edit') this.guard = new ReadGuard(this.plan?.readable ?? []);
    this.sources.update(update);
    this.latest = undefined;
  }

  compiled(): Compiled {
    if (!this.plan) throw new Error('There is no document to compile.');
    return (this.latest ??= this.compile(this.plan));
  }

  private compile(plan: Plan): Compiled {
    const { guard } = this;
    guard.refused.clear();
    const host = guard.host(plan.folder, this.hostCache);
    const read = ({ sources, fonts, inputCharset }: DocumentPlan): Inputs =>
      this.sources.read([...sources, ...fonts].filter(guard.allows), inputCharset);

    const compile = (document: DocumentPlan, overrides = document.overrides): Compilation => {
      const { sources, fonts, diagnostics } = read(document);
      const compiler = this.compilers.get(document.index) ?? new Compiler();
      this.compilers.set(document.index, compiler);
      const result = compiler.compile({ sources, fonts, overrides, strict: plan.strict, host });
      return { ...result, diagnostics: [...diagnostics, ...result.diagnostics] };
    };

    const current = compile(plan);
    const exported = new Map<string, Document>();
    function asExported(format: string): Document {
      const directives = targetDirectives(plan, format);
      if (directives.length === 0) return current.document;
      const document = exported.get(format) ?? compile(plan, [...plan.overrides, ...directives]).document;
      exported.set(format, document);
      return document;
    }

    let others: ReturnType<Compiled['others']> | undefined;
    return {
      ...current,
      host,
      plan,
      outside: [...guard.refused],
      asExported,
      others: () => (others ??= plan.others.map((other) => ({ ...compile(other), plan: other }))),
      otherSources: () => plan.others.flatMap((other) => read(other).sources),
      keep: (kind) => this.keep(kind),
    };
  }

  private keep<T>(kind: new () => T): T {
    if (!this.kept.has(kind)) this.kept.set(kind, new kind());
    return this.kept.get(kind) as T;
  }
}
