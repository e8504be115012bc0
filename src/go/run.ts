import { mkdirSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { EXE, inherit, SYSTEM_VARIABLES } from '../util/exec.ts';
import { hideFolder } from './text/paths.ts';
import { writeFiles } from '../util/files.ts';
import { CLOCK_VARIABLE } from './clock.ts';
import { MODULE_NAME } from './text/imports.ts';
import { splitCrash } from './text/messages.ts';
import {
  BuildRefusal,
  type Executable,
  type Limit,
  type Run,
  type RunOptions,
  type Variation,
} from './types.ts';
import type { GoDriver } from './driver.ts';

export const EXECUTABLE_NAME = `${MODULE_NAME}.bin${EXE}`;

const OUTPUT_BYTES = 2 ** 20;
const MEMORY_BYTES = 2 ** 31;

interface Report {
  output: string;
  /** Only where it was kept apart from the output. */
  stderr?: string;
  exit: number;
  signal?: string;
  limit?: Limit;
}

/**
 * A panic exits with 2, as `os.Exit(2)` does, and any program can print a trace. Under GOTRACEBACK=crash
 * the runtime raises SIGABRT instead, which tells them apart. Windows has no signals, so there the text decides.
 */
const PANIC_ABORTS = process.platform !== 'win32';

function interpret({ output, exit, signal, limit }: Report): Run {
  if (limit) return { output, ending: { kind: 'limit', limit } };
  const crash = (PANIC_ABORTS ? signal?.startsWith('abort') : exit === 2) ? splitCrash(output) : undefined;
  if (crash && /^fatal error: (runtime: )?(out of memory|cannot allocate memory)$/m.test(crash.output)) {
    return { output: crash.output, ending: { kind: 'limit', limit: 'memory' } };
  }
  if (crash) return { output: crash.output, ending: { kind: 'panic', at: crash.at } };
  return { output, ending: signal ? { kind: 'signal', signal } : { kind: 'exit', status: exit } };
}

const DAY_SECONDS = 24 * 60 * 60;

function variablesFor({ threads, secondsAhead }: Variation, { files }: Executable): NodeJS.ProcessEnv {
  // A program that lists its environment would show these variables, and then seem to vary.
  const listsEnvironment = files.some(({ text }) => text.includes('Environ('));
  const zoneAhead = new Date(((secondsAhead ?? 0) % DAY_SECONDS) * 1000).toISOString().slice(11, 19);
  return {
    ...(secondsAhead && { [CLOCK_VARIABLE]: String(secondsAhead) }),
    ...(threads && !listsEnvironment && { GOMAXPROCS: String(threads) }),
    // The clock of another program, such as `date`, can be moved only through its time zone. Go takes this form for UTC.
    ...(secondsAhead && !listsEnvironment && { TZ: `UTC-${zoneAhead}` }),
  };
}

function moveFileTimes(dir: string, secondsAhead: number): void {
  const time = Date.now() / 1000 + secondsAhead;
  for (const name of ['.', ...readdirSync(dir, { recursive: true, encoding: 'utf8' })])
    utimesSync(path.join(dir, name), time, time);
}

/** Runs a command within the limits. `args` holds any further flags of the supervisor, and then the command. */
export async function supervised(
  driver: GoDriver,
  args: string[],
  seconds: number,
  place: { cwd: string; env: NodeJS.ProcessEnv },
): Promise<Report> {
  const [supervise, launcher] = await Promise.all([driver.tool('supervise'), driver.launcher()]);
  const limits = [`-timeout=${seconds}s`, `-output=${OUTPUT_BYTES}`, `-memory=${MEMORY_BYTES}`];
  const done = await launcher.exec(supervise, [...limits, ...args], {
    ...place,
    signal: driver.signal,
    stopsOnEof: true,
  });
  if (done.status === 0) return JSON.parse(done.stdout);
  throw new BuildRefusal(
    `The program could not be run to its end: ${done.stderr.trim() || 'its supervisor was killed'}.`,
    'It must not signal its parent, and the temporary folder (TMPDIR) must allow programs to run.',
  );
}

/** Runs a program once, in a fresh folder, with an allow-listed environment and within the limits. */
export async function runProgram(
  driver: GoDriver,
  executable: Executable,
  { stdin, timeout, args: own = [], env: variables = {}, stdoutOnly, ...variation }: RunOptions & Variation,
  inspect?: (cwd: string) => void,
): Promise<Run> {
  return driver.inFolder(async (dir) => {
    const cwd = path.join(dir, 'work');
    const home = path.join(dir, 'home');
    const temporary = path.join(dir, 'tmp');
    writeFiles(cwd, executable.files);
    for (const folder of [home, temporary]) mkdirSync(folder);
    if (variation.secondsAhead) moveFileTimes(dir, variation.secondsAhead);
    const args: string[] = [];
    if (variation.threads === 1) args.push('-one-cpu');
    if (stdoutOnly) args.push('-stderr-apart');
    args.push(...Object.entries(variables).map((pair) => `-env=${pair.join('=')}`));
    if (stdin) {
      writeFileSync(path.join(dir, 'stdin'), stdin);
      args.push(`-stdin=${path.join(dir, 'stdin')}`);
    }
    const env = {
      ...inherit(SYSTEM_VARIABLES),
      ...driver.context.libraryPaths,
      HOME: home,
      USERPROFILE: home,
      TMPDIR: temporary,
      TMP: temporary,
      TEMP: temporary,
      GOTRACEBACK: PANIC_ABORTS ? 'crash' : 'single',
      LANG: 'C.UTF-8',
      TZ: 'UTC',
      ...variablesFor(variation, executable),
      ...executable.env,
    };
    const report = await supervised(driver, [...args, executable.file, ...own], timeout, {
      cwd: path.resolve(cwd, executable.runsIn ?? '.'),
      env,
    });
    inspect?.(cwd);
    const { file, builtIn, goRoot = driver.toolchain.root } = executable;
    const names = [
      [file, MODULE_NAME],
      [builtIn, '.'],
      [cwd, '.'],
      [home, '$HOME'],
      [temporary, '/tmp'],
      [goRoot, driver.toolchain.root],
    ] as const;
    const printed = report.output + ((report.exit || report.signal ? report.stderr : '') ?? '');
    const named = names.reduce((text, [folder, name]) => hideFolder(text, folder, name), printed);
    const run = interpret({ ...report, output: driver.hideRoots(named) });
    return variation.secondsAhead ? { ...run, clockMoved: true } : run;
  });
}
