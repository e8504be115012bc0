// The API reference: what it adds to the build of a real module, and how a very large page behaves.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium, type Page } from 'playwright';
import { removeFolder, writeFiles } from '../../src/util/files.ts';
import { launchOptions } from '../browser.ts';
import { serve, succeed } from '../pointee.ts';
import { median, secondsOf, type Figure } from './figure.ts';

const ROUNDS = 3;
const SYMBOLS = 500;

const siteFiles = (folder: string, module: string, api: boolean) => [
  { name: `${folder}/index.md`, text: '# Docs\n' },
  { name: `${folder}/site.yaml`, text: JSON.stringify({ format: 3, playground: false, module, api }) },
];

async function medianSeconds(work: (round: number) => Promise<unknown>): Promise<number> {
  await work(0); // This fills Go's own caches.
  const times: number[] = [];
  for (let round = 1; round <= ROUNDS; round++) times.push(await secondsOf(() => work(round)));
  return median(times);
}

/** Nothing if there is no doc2go on PATH. */
async function doc2goSeconds(checkout: string, dir: string): Promise<number | undefined> {
  if (spawnSync('doc2go', ['-version']).error) return undefined;
  return medianSeconds(async (round) => {
    const { status, stderr } = spawnSync('doc2go', ['-out', path.join(dir, `doc2go-${round}`), './...'], {
      cwd: checkout,
    });
    if (status !== 0) throw new Error(`doc2go failed:\n${stderr}`);
  });
}

/** Go's own tool, on each public package in turn. It only prints text, so it does far less than a site generator. */
function goDocSeconds(checkout: string): Promise<number> {
  const go = (...args: string[]) => execFileSync('go', args, { cwd: checkout, encoding: 'utf8' });
  const packages = go('list', '-f', '{{if and .GoFiles (ne .Name "main")}}{{.ImportPath}}{{end}}', './...')
    .split('\n')
    .filter((name) => name && !/\/internal(\/|$)/.test(name));
  return medianSeconds(async () => packages.map((name) => go('doc', '-all', name)));
}

async function addedTime(dir: string): Promise<Figure[]> {
  const checkout = process.env.POINTEE_BENCH_MODULE;
  const target = '3x doc2go';
  if (!checkout) {
    const value = 'not measured: set POINTEE_BENCH_MODULE to a checkout of gofiber/fiber';
    return [{ name: 'Time that the reference adds to a build', value, target }];
  }
  const module = path.resolve(checkout, 'go.mod');
  writeFiles(dir, [...siteFiles('with', module, true), ...siteFiles('without', module, false)]);
  const baselines = {
    'go doc -all': await goDocSeconds(checkout),
    doc2go: await doc2goSeconds(checkout, dir),
  };
  const figures: Figure[] = [];
  for (const isCached of [false, true]) {
    const build = (site: string) =>
      medianSeconds((round) => {
        const cache = `cache-${site}-${isCached ? 0 : round}`;
        return succeed(['build', '--content', site, '--out', `dist-${site}`, '--cache-dir', cache], {
          cwd: dir,
        });
      });
    const added = (await build('with')) - (await build('without'));
    const against = Object.entries(baselines)
      .map(([name, seconds]) =>
        seconds
          ? `${(added / seconds).toFixed(1)}x the ${seconds.toFixed(1)} s of ${name}`
          : `no ${name} on PATH`,
      )
      .join('; ');
    figures.push({
      name: `Time that the reference of ${path.basename(path.dirname(module))} adds to ${isCached ? 'a rebuild' : 'a build with no cached result'}`,
      value: `${added.toFixed(1)} s (${against})`,
      target,
    });
  }
  return figures;
}

function largeModule() {
  const numbers = Array.from({ length: SYMBOLS }, (_, index) => index);
  const functions = numbers.map(
    (n) =>
      `// Pick${n} returns the item at ${n}, counting round.\nfunc Pick${n}[T any](items []T) T { return items[${n}%len(items)] }\n`,
  );
  const examples = numbers.map(
    (n) => `func ExamplePick${n}() {\n\tfmt.Println(large.Pick${n}([]int{0, 1}))\n\t// Output: ${n % 2}\n}\n`,
  );
  return [
    { name: 'go.mod', text: 'module bench.test/large\n\ngo 1.26\n' },
    { name: 'large.go', text: ['package large\n', ...functions].join('\n') },
    {
      name: 'large_test.go',
      text: ['package large_test\n\nimport (\n\t"fmt"\n\n\t"bench.test/large"\n)\n', ...examples].join('\n'),
    },
    ...siteFiles('content', '../go.mod', true),
  ];
}

/** The time of each frame, while the page scrolls from top to bottom. */
function scrollFrames(page: Page): Promise<number[]> {
  return page.evaluate(async () => {
    const frames: number[] = [];
    const steps = 200;
    let last = await new Promise<number>(requestAnimationFrame);
    for (let step = 1; step <= steps; step++) {
      scrollTo(0, (document.documentElement.scrollHeight * step) / steps);
      const now = await new Promise<number>(requestAnimationFrame);
      frames.push(now - last);
      last = now;
    }
    return frames;
  });
}

/** From the input of a name until the dialog shows that symbol first. */
function searchMilliseconds(page: Page, name: string): Promise<number> {
  return page.evaluate(async (wanted) => {
    const field = document.querySelector('dialog.search textarea') as HTMLTextAreaElement;
    const start = performance.now();
    field.value = wanted;
    field.dispatchEvent(new Event('input'));
    do await new Promise(requestAnimationFrame);
    while (!document.querySelector(`a.default[href$="#${wanted}"]`) && performance.now() < start + 10_000);
    return performance.now() - start;
  }, name);
}

async function largePage(dir: string): Promise<Figure[]> {
  writeFiles(dir, largeModule());
  await succeed(['build'], { cwd: dir });
  const server = await serve(['preview'], { cwd: dir });
  try {
    await using browser = await chromium.launch(launchOptions());
    const page = await browser.newPage();
    const load = await secondsOf(() => page.goto(`${server.url}api/`));
    const frames = await scrollFrames(page);
    await page.locator('[data-open-search]').first().click();
    await page.getByText('Type or paste to search.').waitFor();
    const searches: number[] = [];
    for (const n of [7, 120, 250, 333, 499]) searches.push(await searchMilliseconds(page, `Pick${n}`));
    const subject = `a page with ${SYMBOLS} functions and their examples`;
    const spread = (times: number[]) =>
      `${median(times).toFixed(0)} ms, at most ${Math.max(...times).toFixed(0)} ms`;
    return [
      { name: `Load ${subject}`, value: `${load.toFixed(1)} s` },
      { name: 'A frame while that page scrolls', value: spread(frames), target: '100 ms' },
      { name: 'Search for a symbol on that page', value: spread(searches), target: '100 ms' },
    ];
  } finally {
    await server.stop();
  }
}

export async function apiBench(): Promise<Figure[]> {
  const dir = mkdtempSync(path.join(tmpdir(), 'pointee-bench-'));
  try {
    return [...(await addedTime(dir)), ...(await largePage(path.join(dir, 'large')))];
  } finally {
    removeFolder(dir);
  }
}
