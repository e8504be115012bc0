// Calls the compiler, the linker and vet without the go command, which costs more than they do for a small program.
// The go command itself says which programs qualify and which flags the tools get. Whenever a tool prints something
// that the go command might word differently, the shortcut gives no answer, and the go command runs instead.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { EXE, type Finished } from '../../util/exec.ts';
import type { GoDriver, WorkDir } from '../driver.ts';
import { isStandard } from '../module/packages.ts';
import { importsOf, MODULE_NAME } from '../text/imports.ts';
import type { Executable, Program, SourceFile } from '../types.ts';
import { learnCommands, type ToolCommands } from './commands.ts';
import { isSureToLink } from './archive.ts';
import { findPlain, type PlainPackage } from './select.ts';

/** These processes are short and run side by side, so a garbage collector and more threads would only cost time. */
const TOOL_ENV = { GOGC: 'off', GOMEMLIMIT: '1GiB', GOMAXPROCS: '1' };

const isSilent = ({ status, stdout, stderr }: Finished) => status === 0 && !stdout && !stderr;

/** The tools, ready to build any plain package of one batch. */
export class Shortcut {
  readonly #driver: GoDriver;
  readonly #commands: ToolCommands;
  readonly #configs: { compile: string; link: string };

  constructor(driver: GoDriver, commands: ToolCommands) {
    this.#driver = driver;
    this.#commands = commands;
    const dir = driver.newFolder();
    this.#configs = { compile: path.join(dir, 'importcfg'), link: path.join(dir, 'importcfg.link') };
    const archives = [...commands.archives].map(([name, file]) => `packagefile ${name}=${file}\n`).join('');
    writeFileSync(this.#configs.compile, archives);
    writeFileSync(this.#configs.link, `${archives}${commands.buildInfo}\n`);
  }

  #run(tool: string, args: string[], { cwd }: WorkDir): Promise<Finished> {
    const driver = this.#driver;
    return driver.exec(path.join(driver.toolchain.toolDir, tool + EXE), args, { cwd, env: TOOL_ENV });
  }

  #compile(importPath: string, files: string[], archive: string, workDir: WorkDir): Promise<Finished> {
    const own = ['-o', archive, '-p', importPath, '-dwarf=false', '-importcfg', this.#configs.compile];
    return this.#run(
      'compile',
      [...own, ...this.#commands.compileFlags, ...files.map((name) => `./${name}`)],
      workDir,
    );
  }

  /** Compiles files as the package at `importPath`. Returns its archive, or nothing if the compiler has anything to say. */
  async compilePackage(importPath: string, files: string[], workDir: WorkDir): Promise<string | undefined> {
    const archive = `${workDir.cwd}.a`;
    return isSilent(await this.#compile(importPath, files, archive, workDir)) ? archive : undefined;
  }

  /** A shortcut whose programs may also import these compiled packages. */
  withArchives(added: [importPath: string, archive: string][]): Shortcut {
    const archives = new Map([...this.#commands.archives, ...added]);
    return new Shortcut(this.#driver, { ...this.#commands, archives });
  }

  /** A shortcut whose programs may also import one package of their module, which is compiled here once for all. */
  async withPackage(importPath: string, files: SourceFile[]): Promise<Shortcut | undefined> {
    const workDir = this.#driver.layOut(this.#driver.newFolder(), { files });
    const archive = await this.compilePackage(
      importPath,
      files.map(({ name }) => name),
      workDir,
    );
    return archive ? this.withArchives([[importPath, archive]]) : undefined;
  }

  /** Returns the compiler's errors, which are empty on success, or nothing if the go command has to decide. */
  async build(
    { isMain, goFiles }: Pick<PlainPackage, 'isMain' | 'goFiles'>,
    program: Program,
    workDir: WorkDir,
    executable: string,
  ): Promise<string | undefined> {
    if (program.toRun && !isMain) return undefined;
    const archive = `${executable}.a`;
    const compiled = await this.#compile(isMain ? 'main' : MODULE_NAME, goFiles, archive, workDir);
    if (!isSilent(compiled)) return ordinaryErrors(compiled, goFiles, workDir);
    if (!program.toRun && (!isMain || isSureToLink(archive, program.files))) return '';
    const args = ['-o', executable, '-importcfg', this.#configs.link, ...this.#commands.linkFlags, archive];
    return isSilent(await this.#run('link', args, workDir)) ? '' : undefined;
  }

  /** Returns vet's finding, which is empty if it has none, or nothing if the go command has to decide. */
  async vet({ goFiles }: PlainPackage, workDir: WorkDir): Promise<string | undefined> {
    const usual = await this.#commands.vetConfig();
    if (!usual) return undefined;
    const { cwd } = workDir;
    const GoFiles = goFiles.map((name) => path.join(cwd, name));
    const own = { Dir: cwd, GoFiles, VetxOutput: `${cwd}.vetx`, Stdout: undefined };
    writeFileSync(`${cwd}.cfg`, JSON.stringify({ ...usual, ...own }));
    const vetted = await this.#run('vet', [`${cwd}.cfg`], workDir);
    if (isSilent(vetted)) return '';
    // The go command puts several findings in an order of its own, so only a single line is passed on.
    const [, file = '', rest = ''] = /^(.+\.go)(:\d+:\d+: .*)\n$/.exec(vetted.stderr) ?? [];
    const isOrdinary =
      vetted.status === 1 && !vetted.stdout && GoFiles.includes(file) && !/\.go:\d/.test(rest);
    return isOrdinary ? path.basename(file) + rest : undefined;
  }
}

/** The go command passes errors on unchanged if each starts with one of the files and names no folder. */
function ordinaryErrors(
  { status, stdout, stderr }: Finished,
  goFiles: string[],
  { cwd }: WorkDir,
): string | undefined {
  const startsWithFile = (error: string) => goFiles.some((name) => error.startsWith(`./${name}:`));
  const isOrdinary =
    stdout
      .trimEnd()
      .split(/\n(?!\t)/)
      .every(startsWithFile) && !/_C(func|type|var)_/.test(stdout);
  const topFolder = cwd.split(path.sep, 2).join(path.sep);
  return status && !stderr && isOrdinary && !stdout.includes(topFolder) ? stdout : undefined;
}

/** How one program can be built without the go command. */
export interface Route {
  shortcut: Shortcut;
  plain: PlainPackage;
  /** An executable that the program shares with others. It is then run, and the program is not built again. */
  shared?: Executable;
}

/** The route for each program that has one. `alsoImported` names further standard packages to have ready. */
export async function findRoutes(
  driver: GoDriver,
  programs: Program[],
  alsoImported: string[] = [],
): Promise<Map<Program, Route>> {
  const imported = importsOf(programs.flatMap(({ files }) => files)).filter((name) =>
    isStandard(driver, name),
  );
  // The main of a shared executable imports syscall.
  const imports = [...new Set([...imported, ...alsoImported, 'syscall'])];
  const [packages, commands] = await Promise.all([
    driver.track(findPlain(driver, programs)),
    driver.track(learnCommands(driver, imports)),
  ]);
  if (!commands) return new Map();
  await driver.launcher();
  const shortcut = new Shortcut(driver, commands);
  const isCompiled = (name: string) => name === 'unsafe' || commands.archives.has(name);
  return new Map(
    programs.flatMap((program, index) => {
      const plain = packages[index];
      return plain?.imports.every(isCompiled) ? [[program, { shortcut, plain }]] : [];
    }),
  );
}
