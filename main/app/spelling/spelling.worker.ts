// The entry point of a thread that holds one dictionary. If it cannot load that, it ends with the reason as its error.
import { parentPort, workerData } from 'node:worker_threads';
import { loadSpeller } from '../../workspace/spelling/hunspell';
import type { Question } from '../../workspace/spelling/speller-thread';

void loadSpeller(workerData as string).then((speller) =>
  parentPort?.on('message', (question: Question) =>
    parentPort?.postMessage(
      'check' in question ? speller.misspelt(question.check) : speller.suggestions(question.correct),
    ),
  ),
);
