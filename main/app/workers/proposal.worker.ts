// The entry point of the thread that proposes a project for a folder.
import { parentPort, workerData } from 'node:worker_threads';
import { surveyFolder } from '../../workspace/proposal/propose';

parentPort?.postMessage(surveyFolder(workerData as string));
