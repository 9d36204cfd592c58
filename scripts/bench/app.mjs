// The built app, in real Electron.
import { join } from 'node:path';
import { ensureDisplay, hasDisplay } from '../display.mjs';
import { getElectron } from '../electron.mjs';
import { loadSource } from '../load-source.mjs';
import { timeExports } from './app/exports.mjs';
import { timeHtml, timePdf } from './app/keystrokes.mjs';
import { timeLaunches } from './app/launch.mjs';
import { measureMemory } from './app/memory.mjs';
import { makeProject, withApp } from './app/session.mjs';
import { measureTasks } from './app/tasks.mjs';
import { runOnce } from './processes.mjs';
import { limitRow, median, pairedRow, percentile, ratioRow } from './rows.mjs';

const { THEMES } = await loadSource('main/compiler/config/directives/design');
/** For each of the benchmark's runs. */
const COUNTS = { htmlKeys: 20, pdfKeys: 8, edits: 250 };
const LONG_TASK_MS = 50;

/** The manual as a project, at its normal size or `tenfold`. */
function projectOf(
  { files, tenfoldFiles, editedFile, scratch },
  { tenfold = false, theme = 'classic' } = {},
) {
  const folder = join(scratch, tenfold ? `${theme}-tenfold` : theme);
  return makeProject(tenfold ? tenfoldFiles : files, editedFile, folder, [['theme', theme]]);
}

const slowKey = (times) => percentile(times, 95);

async function* html(bench, runtime) {
  const time = async (which) =>
    withApp(runtime, await projectOf(bench, which), (app) => timeHtml(app, COUNTS.htmlKeys * bench.runs));
  const { times, echoes } = await time();
  const normal = slowKey(times);
  yield ratioRow('Key to HTML preview', normal, { against: 'Echo', base: slowKey(echoes), limit: 2 });
  const tenfold = slowKey((await time({ tenfold: true })).times);
  yield ratioRow('Key to HTML preview, tenfold', tenfold, {
    against: 'Normal size',
    base: normal,
    limit: 1.3,
  });
}

async function* pdf(bench, runtime) {
  const { options, files, runs, scratch } = bench;
  const time = async (which) => {
    const project = await projectOf(bench, which);
    return slowKey((await withApp(runtime, project, (app) => timePdf(app, COUNTS.pdfKeys * runs))).times);
  };
  const halibut = ['halibut', '--pdf', ...options, ...files];
  const base = median(Array.from({ length: runs }, () => runOnce(halibut, scratch).ms));
  const times = {};
  for (const theme of THEMES) {
    times[theme] = await time({ theme });
    yield ratioRow(`Key to PDF page, ${theme}`, times[theme], {
      against: '`halibut --pdf`',
      base,
      limit: 0.15,
    });
  }
  const tenfold = await time({ theme: 'modern', tenfold: true });
  const normal = { against: 'Normal size', base: times.modern, limit: 1.5 };
  yield ratioRow('Key to PDF page, modern, tenfold', tenfold, normal);
}

async function* exportAgain(bench, runtime) {
  const project = await projectOf(bench);
  const [first, ...later] = await withApp(runtime, project, (app) => timeExports(app, 1 + bench.runs));
  yield ratioRow('Export All after an edit', median(later), {
    against: 'The first',
    base: first,
    limit: 0.3,
  });
}

async function* launch(bench, runtime) {
  const { plaice, empty } = await timeLaunches(runtime, await projectOf(bench), bench.scratch, bench.runs);
  yield pairedRow('Launch to an editable project', plaice, {
    against: 'Empty window',
    bases: empty,
    limit: 4,
  });
}

async function* tasks(bench, runtime) {
  const trace = join(bench.scratch, 'trace.json');
  const longest = await withApp(runtime, await projectOf(bench), (app) => measureTasks(app, trace));
  for (const [activity, threads] of Object.entries(longest)) {
    for (const [thread, time] of Object.entries(threads))
      yield limitRow(`Longest ${thread} task, ${activity}`, time, { limit: LONG_TASK_MS });
  }
}

async function* memory(bench, runtime) {
  const edits = COUNTS.edits * bench.runs;
  const samples = await withApp(runtime, await projectOf(bench), (app) => measureMemory(app, edits));
  const [first, last] = [samples[0], samples.at(-1)];
  const level = { against: `After ${first.edits}`, base: first.megabytes, limit: 1.1, unit: 'MB' };
  yield ratioRow(`Memory after ${last.edits} edits`, last.megabytes, level);
}

/** The parts of the benchmark that need the app. They share one Electron, which is found when the first runs. */
export function appParts() {
  let runtime;
  const onDisplay = (part) =>
    async function* (bench) {
      const hadDisplay = hasDisplay();
      const stopDisplay = await ensureDisplay();
      try {
        yield* part(bench, (runtime ??= getElectron()));
      } finally {
        stopDisplay();
        if (!hadDisplay) delete process.env.DISPLAY;
      }
    };
  const parts = Object.entries({ html, pdf, export: exportAgain, launch, tasks, memory });
  return Object.fromEntries(parts.map(([name, part]) => [name, onDisplay(part)]));
}
