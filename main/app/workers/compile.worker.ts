// The entry point of a window's two compiler threads.
import { parentPort } from 'node:worker_threads';
import { serve } from '../../session/threads/serve';

if (parentPort) serve(parentPort);
