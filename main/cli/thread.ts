import { join } from 'node:path';
import { ChunkLoader } from './chunk-loader';
import type * as SecondThread from './second-thread';

void (new ChunkLoader().load(join(__dirname, 'second-thread.js')) as typeof SecondThread).serveJob();
