import { join } from 'node:path';
import { loadChunk } from './launch';
import type * as Start from './start';

(loadChunk(join(__dirname, 'compiler', 'start.js')) as typeof Start).start();
