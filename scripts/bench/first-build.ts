// What someone waits for the first time: a build on cold or warm caches, and a page of `dev`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright';
import { removeFolder } from '../../src/util/files.ts';
import { launchOptions } from '../browser.ts';
import { ROOT, serve, succeed } from '../pointee.ts';
import { freshProgram, generateProject } from './corpus.ts';
import { firstRunOnSlowLine } from './editor-tools.ts';
import { median, secondsOf, type Figure } from './figure.ts';

/** The release whose first build is the baseline. */
const BASELINE = 'cad178d';

const PAGE = 'methods/nil-receiver/';

function scratchFolder() {
  const dir = mkdtempSync(path.join(tmpdir(), 'pointee-bench-'));
  return { dir, [Symbol.dispose]: () => removeFolder(dir) };
}

/** Empty caches for Go and for Pointee. Downloaded modules and toolchains stay. */
const coldEnv = (dir: string) => ({ GOCACHE: path.join(dir, 'go'), XDG_CACHE_HOME: path.join(dir, 'user') });

/** The seconds that one checkout's command takes to build the site of another, or its own, into `out`. */
async function coldBuild(tool: string, site: string, out: string): Promise<number> {
  using scratch = scratchFolder();
  const options = { cwd: tool, bin: path.join(tool, 'bin', 'pointee.js'), env: coldEnv(scratch.dir) };
  const folders = ['--content', path.join(site, 'content'), '--cache-dir', path.join(scratch.dir, 'results')];
  return await secondsOf(() => succeed(['build', '--out', out, ...folders], options));
}

/** The seconds of a reader's first run on a built site. */
async function firstRun(out: string): Promise<number> {
  const server = await serve(['preview', '--out', out]);
  try {
    const runs = [];
    while (runs.length < 3) {
      await using browser = await chromium.launch(launchOptions());
      runs.push((await firstRunOnSlowLine(await browser.newPage(), server.url)).seconds);
    }
    return median(runs);
  } finally {
    await server.stop();
  }
}

export async function coldBench(): Promise<Figure[]> {
  using old = scratchFolder();
  execFileSync('git', ['archive', '--output', path.join(old.dir, 'old.tar'), BASELINE], { cwd: ROOT });
  execFileSync('tar', ['-xf', 'old.tar'], { cwd: old.dir });
  execFileSync('npm', ['ci', '--no-audit', '--no-fund', '--prefer-offline'], {
    cwd: old.dir,
    stdio: 'ignore',
  });
  const [oldOut, newOut] = [path.join(old.dir, 'old-site'), path.join(old.dir, 'new-site')];
  // The baseline comes between the two, so that a drift in the machine's speed favours neither.
  const sameContent = await coldBuild(ROOT, old.dir, newOut);
  const baseline = await coldBuild(old.dir, old.dir, oldOut);
  const today = await coldBuild(ROOT, ROOT, newOut);
  const ratio = (seconds: number, other: number) =>
    `${(seconds / other).toFixed(2)}x as long (${seconds.toFixed(1)} s against ${other.toFixed(1)} s)`;
  return [
    {
      name: `Build the content of commit ${BASELINE} on empty caches, against that commit`,
      value: ratio(sameContent, baseline),
      target: '0.65x',
    },
    { name: "Build today's content, against the same", value: ratio(today, baseline), target: '0.85x' },
    {
      name: 'A first run in the playground at 20 Mbit/s, against that commit',
      value: ratio(await firstRun(newOut), await firstRun(oldOut)),
      target: '1x',
    },
  ];
}

/** Go's cache holds only what building one such program has left in it. */
async function smallProject(): Promise<Figure> {
  using scratch = scratchFolder();
  using project = generateProject(2, 5);
  writeFileSync(path.join(project.dir, 'content', 'site.yaml'), 'playground: false\n');
  writeFileSync(path.join(scratch.dir, 'main.go'), freshProgram().code);
  const env = coldEnv(scratch.dir);
  const goRun = async () =>
    execFileSync('go', ['run', 'main.go'], { cwd: scratch.dir, env: { ...process.env, ...env } });
  const baseline = await secondsOf(goRun);
  const seconds = await secondsOf(() => succeed(['build'], { cwd: project.dir, env }));
  return {
    name: "First build of five examples with no playground, after one go run has warmed Go's cache, against that run",
    value: `${seconds.toFixed(1)} s (${(seconds / baseline).toFixed(1)}x)`,
    target: '20 s',
  };
}

/** What a newcomer waits for who only wants to look around. */
async function firstLook(): Promise<Figure> {
  using scratch = scratchFolder();
  const [env, start] = [coldEnv(scratch.dir), performance.now()];
  const server = await serve(['dev', '--cache-dir', path.join(scratch.dir, 'results')], { env });
  try {
    const response = await fetch(`${server.url}${PAGE}`);
    if (!response.ok) throw new Error(await response.text());
    const seconds = (performance.now() - start) / 1000;
    return {
      name: 'From starting dev on empty caches to a page',
      value: `${seconds.toFixed(1)} s`,
      target: '30 s',
    };
  } finally {
    await server.stop();
  }
}

async function firstPage(): Promise<Figure> {
  using scratch = scratchFolder();
  const cache = (name: string) => ['--cache-dir', path.join(scratch.dir, name)];
  const baseline = await secondsOf(() => succeed(['verify', ...cache('verify')]));
  const start = performance.now();
  const server = await serve(['dev', ...cache('dev')]);
  try {
    const isVerified = (html: string) =>
      html.includes('Verified with Go') && !html.includes('Not verified yet');
    while (!isVerified(await (await fetch(`${server.url}${PAGE}`)).text()));
    const seconds = (performance.now() - start) / 1000;
    return {
      name: 'From starting dev to a verified page, against a whole verify, both with no cached result',
      value: `${(seconds / baseline).toFixed(2)}x as long (${seconds.toFixed(1)} s against ${baseline.toFixed(0)} s)`,
      target: '0.25x',
    };
  } finally {
    await server.stop();
  }
}

export async function startBench(): Promise<Figure[]> {
  return [await smallProject(), await firstLook(), await firstPage()];
}
