import type { CompiledChannel, Reply } from '../../../shared/ipc/contract';

export interface Question {
  readonly kind: 'question';
  readonly id: number;
  readonly name: CompiledChannel;
  readonly request: unknown;
}

export interface Answer extends Reply {
  readonly id: number;
}
