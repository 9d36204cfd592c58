// Measures the built app in real Electron. Alone: node scripts/bench/app.mjs [corpus folder] [--only html,pdf]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { ensureDisplay } from '../display.mjs';
import { getElectron } from '../electron.mjs';
import { timeHtml, timePdf } from './app/keystrokes.mjs';
import { timeLaunches } from './app/launch.mjs';
import { measureMemory } from './app/memory.mjs';
import { makeProject, withApp } from './app/session.mjs';
import { measureTasks } from './app/tasks.mjs';
import { prepareManuals } from './manuals.mjs';
import { pairedRow, percentile, printRow, row } from './rows.mjs';

const PARTS = ['html', 'pdf', 'launch', 'tasks', 'memory'];
/** As multiples of the editor's own echo, and of an empty window's launch. */
const BUDGET = { keyToHtml: 2, launch: 4 };
const HTML_KEYS = 200;
const PDF_KEYS = 40;
const LAUNCHES = 11;
const EDITS = 5000;
const LONG_TASK = 50;
/** Memory counts as level if the last sample is within this of the first. */
const LEVEL = 1.1;

const ms = (time) => `${Math.round(time)} ms`;

function latencyRow(measure, { times, echoes }, base, limit, against) {
  const detail =
    `95th percentile of ${times.length}; median ${ms(percentile(times, 50))}; ` +
    `the editor's echo ${ms(percentile(echoes, 95))}; against ${against}`;
  return row(measure, percentile(times, 95), base, limit, detail);
}

/** Rows of `{ measure, value, unit, base, ratio, limit, met, detail }`. */
export async function measureApp({ files, editedFile, halibutPdfMs, tenfoldFiles, only = PARTS }) {
  const runtime = getElectron();
  const stopDisplay = await ensureDisplay();
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'plaice-bench-')));
  const project = await makeProject(files, editedFile, join(scratch, 'normal'));
  const parts = {
    async html() {
      const tenfold = await makeProject(tenfoldFiles, editedFile, join(scratch, 'tenfold'));
      const times = await withApp(runtime, project, (app) => timeHtml(app, HTML_KEYS));
      const tenfoldTimes = await withApp(runtime, tenfold, (app) => timeHtml(app, HTML_KEYS));
      const normal = latencyRow(
        'Keystroke to HTML preview and diagnostics',
        times,
        percentile(times.echoes, 95),
        BUDGET.keyToHtml,
        'that echo',
      );
      return [
        normal,
        latencyRow('The same, at ten times the size', tenfoldTimes, normal.value, 2, 'normal size'),
      ];
    },
    async pdf() {
      const times = await withApp(runtime, project, (app) => timePdf(app, PDF_KEYS));
      return [latencyRow('Keystroke to PDF page', times, halibutPdfMs, 0.5, 'halibut --pdf')];
    },
    async launch() {
      const { plaice, empty } = await timeLaunches(runtime, project, scratch, LAUNCHES);
      const measure = 'Launch to an editable project with its preview';
      return [pairedRow(measure, plaice, empty, BUDGET.launch, 'an empty Electron window')];
    },
    async tasks() {
      const tasks = await withApp(runtime, project, (app) => measureTasks(app, join(scratch, 'trace.json')));
      return Object.entries({
        'while typing': tasks.typing,
        'while typing during an export': tasks.exporting,
      }).flatMap(([when, threads]) =>
        Object.entries(threads).map(([thread, { wall, cpu }]) =>
          row(`Longest ${thread} task ${when}`, wall, LONG_TASK, 1, `the most processor time was ${ms(cpu)}`),
        ),
      );
    },
    async memory() {
      const samples = await withApp(runtime, project, (app) => measureMemory(app, EDITS));
      const totals = samples.map(({ main, renderer }) => main + renderer);
      const series = (key) => samples.map((sample) => Math.round(sample[key])).join(' ');
      const detail =
        `against that after ${samples[0].edits}; main ${series('main')}; ` +
        `renderer ${series('renderer')}; its heap ${series('rendererHeap')}`;
      return [row(`Memory after ${EDITS} edits`, totals.at(-1), totals[0], LEVEL, detail, 'MB')];
    },
  };
  try {
    const rows = [];
    for (const part of PARTS.filter((name) => only.includes(name))) rows.push(...(await parts[part]()));
    return rows;
  } finally {
    stopDisplay();
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}

async function runAlone() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { only: { type: 'string' } },
  });
  const scratch = mkdtempSync(join(tmpdir(), 'plaice-bench-'));
  try {
    const manuals = await prepareManuals(positionals[0], scratch);
    const timeHalibut = (format) => {
      const times = Array.from({ length: 5 }, () => {
        const start = performance.now();
        execFileSync('halibut', [format, ...manuals.options, ...manuals.files], {
          cwd: scratch,
          stdio: 'ignore',
        });
        return performance.now() - start;
      });
      return percentile(times, 50);
    };
    const halibut = { halibutPdfMs: timeHalibut('--pdf') };
    (await measureApp({ ...manuals, ...halibut, only: values.only?.split(',') })).forEach(printRow);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await runAlone();
