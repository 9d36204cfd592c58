import { join } from 'node:path';
import { ChunkLoader } from './chunk-loader';
import type * as Start from './start';

(new ChunkLoader().load(join(__dirname, 'compiler', 'start.js')) as typeof Start).start();
