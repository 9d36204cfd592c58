import type { Span } from '../source/source-file';
import type { WarningCode } from './warnings';

/** An edit that cures a problem. */
export interface Fix {
  readonly title: string;
  readonly span: Span;
  readonly replacement: string;
}

export interface Problem {
  /** What is wrong: lower case, no full stop. */
  readonly message: string;
  /** What to do about it: a sentence. */
  readonly hint: string;
  /** Where the mistake began, when it only shows later. An editor does better to underline this. */
  readonly cause?: Span | undefined;
  readonly fixes?: readonly Fix[];
}

export interface Diagnostic extends Problem {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  /** Absent when the cause is not in a source file. */
  readonly span: Span | undefined;
}

/** Collects diagnostics, each once however often its cause is met. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  private readonly seen = new Set<string>();

  error(code: string, span: Span | undefined, problem: Problem): void {
    this.add({ severity: 'error', code, span, ...problem });
  }

  warn(code: WarningCode, span: Span | undefined, problem: Problem): void {
    this.add({ severity: 'warning', code, span, ...problem });
  }

  add(diagnostic: Diagnostic): void {
    const key = identity(diagnostic);
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.diagnostics.push(diagnostic);
  }
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}

/** The same for two diagnostics that say the same thing of the same place. */
export function identity({ span, message }: Diagnostic): string {
  return `${span?.file.name}\0${span?.start}\0${message}`;
}
