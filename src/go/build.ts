import { open } from 'node:fs/promises';
import path from 'node:path';
import { withMovableClock } from './clock.ts';
import type { GoDriver, WorkDir } from './driver.ts';
import { errorsOf, inFolderOrder, inStableForm } from './errors.ts';
import { influencesOn, type Influences } from './influences.ts';
import { listPackages } from './list.ts';
import { moduleImports } from './module/packages.ts';
import { EXECUTABLE_NAME, runProgram } from './run.ts';
import type { Route } from './shortcut/shortcut.ts';
import { asGoTest, binaryFlags, isTestFile } from './text/go-test.ts';
import { MODULE_NAME } from './text/imports.ts';
import {
  BuildRefusal,
  type Executable,
  type Program,
  type Run,
  type RunOptions,
  type Variation,
} from './types.ts';

/** A program that has compiled. It can be run only if it was built with `toRun`. */
export interface Built {
  executable: Executable;
  /** What `go vet` reports; empty when it is silent. */
  vet(): Promise<string>;
  influences(): Promise<Influences>;
  /** `inspect` sees the run's working folder before it is removed. */
  run(options: RunOptions & Variation, inspect?: (cwd: string) => void): Promise<Run>;
}

export type Build = {
  /** The Go files that build constraints leave out. */
  skipped: string[];
} & ({ ok: false; errors: string } | ({ ok: true } & Built));

/** The go command knows the null device by this name. Node's `os.devNull` is another one on Windows. */
export const NO_OUTPUT = process.platform === 'win32' ? 'NUL' : '/dev/null';

async function skippedFiles(driver: GoDriver, { files }: Program, workDir: WorkDir): Promise<string[]> {
  const names = files.map(({ name }) => name).filter((name) => name.endsWith('.go'));
  // A lone main.go without a constraint is the usual case, and needs no question.
  if (names.join() === 'main.go' && !files.some(({ text }) => /(go:|\+)build|"C"/.test(text))) return [];
  const folders = new Set(names.map((name) => `./${path.posix.dirname(name)}`));
  const listed = await listPackages(driver, ['Dir', 'IgnoredGoFiles'], ['-find', ...folders], workDir);
  const ignored = listed.flatMap(({ Dir = '', IgnoredGoFiles = [] }) =>
    IgnoredGoFiles.map((name) => path.join(Dir, name)),
  );
  return names.filter((name) => ignored.includes(path.join(workDir.cwd, name)));
}

async function checkRunnable(file: string): Promise<void> {
  const handle = await open(file).catch(() => undefined);
  const start = (await handle?.read(Buffer.alloc(7)))?.buffer.toString();
  await handle?.close();
  if (start !== undefined && start !== '!<arch>') return;
  throw new BuildRefusal(
    'There is no program to run: the top folder of the example holds no package main.',
    'Add "package main" with a func main, or claim "builds".',
  );
}

async function askGo(driver: GoDriver, args: string[], workDir: WorkDir): Promise<string> {
  return errorsOf(driver, await driver.exec(driver.toolchain.go, args, workDir), workDir);
}

const testFolderOf = ({ files }: Program) =>
  path.posix.dirname(files.find(({ name }) => isTestFile(name))?.name ?? '');

/** The arguments of the go command that writes a program's executable to `file`. */
function linkCommand(program: Program, file: string): string[] {
  return program.test ? ['test', '-c', '-o', file, `./${testFolderOf(program)}`] : ['build', '-o', file, '.'];
}

async function buildWithGo(
  driver: GoDriver,
  program: Program,
  workDir: WorkDir,
  file: string,
): Promise<string> {
  const sources = program.files.map(({ name }) => name).filter((name) => name.endsWith('.go'));
  // Build every package, even so: vet would report an error too, but the example may have turned vet off.
  // Unlike "go build", "go list" does not ask a package main for its func main, which a test need not have.
  if (program.test) {
    const errors =
      sources.some((name) => name.includes('/')) &&
      (await askGo(driver, ['list', '-export', './...'], workDir));
    return errors || askGo(driver, linkCommand(program, file), workDir);
  }
  // A package that main does not import must build too, since the page shows it.
  const errors =
    sources.some((name) => name.includes('/')) &&
    (await askGo(driver, ['build', '-o', NO_OUTPUT, './...'], workDir));
  if (errors || sources.every((name) => name.includes('/'))) return errors || '';
  return askGo(driver, linkCommand(program, file), workDir);
}

/** Runs the executable of a program, or of its tests as `go test` does. */
export async function runBuilt(
  driver: GoDriver,
  program: Program,
  executable: Executable,
  options: RunOptions & Variation,
  inspect?: (cwd: string) => void,
): Promise<Run> {
  if (!program.test) return runProgram(driver, executable, options, inspect);
  const runsIn = testFolderOf(program);
  const args = binaryFlags(options.args ?? []);
  const run = await runProgram(driver, { ...executable, runsIn }, { ...options, args });
  return asGoTest(run, path.posix.join(MODULE_NAME, runsIn));
}

async function vetOf(driver: GoDriver, route: Route | undefined, workDir: WorkDir): Promise<string> {
  const finding = await route?.shortcut.vet(route.plain, workDir);
  if (finding !== undefined) return inStableForm(driver, finding, workDir);
  return inFolderOrder(await askGo(driver, ['vet', './...'], workDir));
}

/** A program in a shared executable is built already, and is known to be beyond any influence. */
function sharedBuild(driver: GoDriver, route: Route, executable: Executable): Build {
  return {
    ok: true,
    skipped: [],
    executable,
    vet: () => vetOf(driver, route, driver.inContext(executable.builtIn)),
    influences: async () => ({ clock: false, otherPrograms: false }),
    run: (options, inspect) => runProgram(driver, executable, options, inspect),
  };
}

/**
 * Builds a program in a fresh folder, which lasts until `use` is done. With a `route`, it tries the shortcut first.
 * With `vetsAlongside`, vet starts at the same time. That suits an idle processor and packages that are compiled already.
 */
export function withBuild<Value>(
  driver: GoDriver,
  program: Program,
  route: Route | undefined,
  use: (build: Build) => Promise<Value>,
  vetsAlongside = false,
): Promise<Value> {
  if (route?.shared) return use(sharedBuild(driver, route, route.shared));
  return driver.inFolder(async (dir) => {
    const workDir = driver.layOut(dir, program, moduleImports(driver, program.files).length > 0);
    workDir.env = { ...workDir.env, ...driver.targetOf(program.os) };

    const file = path.join(dir, EXECUTABLE_NAME);
    const vetted = vetsAlongside ? vetOf(driver, undefined, workDir) : undefined;
    // The folder is removed when this function returns, so vet must have ended by then, even if the build fails.
    const vetEnded = vetted?.catch(() => {});
    const direct = await route?.shortcut.build(route.plain, program, workDir, file);
    const isDirect = direct !== undefined;
    const skipped = isDirect ? [] : await skippedFiles(driver, program, workDir);
    const errors = isDirect
      ? inStableForm(driver, direct, workDir)
      : await driver.afterFirst(`build ${program.os} ${program.test}`, () =>
          buildWithGo(driver, program, workDir, file),
        );
    await vetEnded;
    if (errors) return use({ ok: false, errors, skipped });

    const executable: Executable = { file, builtIn: workDir.cwd, files: program.files };
    const choose = withMovableClock(driver, executable, workDir, (to) => linkCommand(program, to));
    let runnable: Promise<void> | undefined;
    return use({
      ok: true,
      skipped,
      executable,
      vet: () => vetted ?? vetOf(driver, isDirect ? route : undefined, workDir),
      async influences() {
        await (runnable ??= checkRunnable(file));
        return influencesOn(file, !!program.callsC);
      },
      async run(options, inspect) {
        await (runnable ??= checkRunnable(file));
        return runBuilt(driver, program, ...(await choose(options)), inspect);
      },
    });
  });
}
