import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import { replyFrom } from '../../../shared/ipc/replies';
import { answer } from '../features/answer';
import { LiveDocument } from '../live/live-document';
import type { Update } from '../live/plan';
import type { Answer, Question } from './messages';

/** Keeps a document up to date from the messages on `port`, and answers the questions among them. */
export function serve(port: MessagePort): void {
  const live = new LiveDocument();
  const waiting: Question[] = [];
  const send = (reply: Answer): void => port.postMessage(reply);

  function receive(message: Update | Question): void {
    if (message.kind === 'question') return void waiting.push(message);
    live.update(message);
    // Questions about an older version are not worth answering.
    for (const { id } of waiting.splice(0)) send({ id });
  }

  function nextQuestion(): Question | undefined {
    for (let next; (next = receiveMessageOnPort(port));) receive(next.message as Update | Question);
    return waiting.shift();
  }

  let busy = false;
  async function answerAll(): Promise<void> {
    busy = true;
    for (let question; (question = nextQuestion());) {
      const { id, name, request } = question;
      send({ id, ...(await replyFrom(() => answer(live, name, request as never))) });
    }
    busy = false;
  }

  port.on('message', (message: Update | Question) => {
    receive(message);
    if (!busy) void answerAll();
  });
}
