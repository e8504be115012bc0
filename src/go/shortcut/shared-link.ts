// Linking fifty small programs takes about as long as linking one. So programs are linked into one executable, whose main
// calls the one that a variable names. Each still runs as a process of its own. Such a run only ever confirms a pass.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import pLimit from 'p-limit';
import type { GoDriver } from '../driver.ts';
import { influencesOn } from '../influences.ts';
import { EXECUTABLE_NAME } from '../run.ts';
import type { Executable, Program } from '../types.ts';
import { disguise, mayShare, SHARED_PATH } from './disguise.ts';
import type { Route, Shortcut } from './shortcut.ts';

/** More would save little, and keep the first verdicts waiting. */
const MOST_PER_LINK = 50;

/** The program removes it from its environment before `main` starts. */
const CHOICE_VARIABLE = 'POINTEE_PROGRAM';

/**
 * The functions that the linker keeps tell whether a program can read the clock. An executable in which one can says
 * nothing of the others, and has to be split. These words leave most such programs out beforehand.
 */
const MAY_READ_CLOCK =
  /\b(Now|Since|Until|After\w*|NewTimer|NewTicker|Tick|With(Timeout|Deadline)\w*|ModTime|Stat|ReadDir|Method(s|ByName)?)\(/;

interface Member {
  program: Program;
  importPath: string;
  archive: string;
  builtIn: string;
}

function dispatcher(members: Member[]): string {
  const each = (line: (importPath: string) => string) =>
    members.map(({ importPath }) => line(importPath)).join('\n');
  return `package main
import "syscall"
import _ "unsafe"
${each((name) => `import _ "${name}"`)}
${each((name) => `//go:linkname ${name} ${name}.main\nfunc ${name}()`)}
func main() {
choice, _ := syscall.Getenv("${CHOICE_VARIABLE}")
syscall.Unsetenv("${CHOICE_VARIABLE}")
switch choice {
${each((name) => `case "${name}": ${name}()`)}
default: panic("no such program")
}
}
`;
}

/** A program's own files. The copy that records diagrams has the recorder's too, which is compiled already. */
const filesOf = ({ files }: Program, { plain }: Route) =>
  files.filter(({ name }) => plain.goFiles.includes(name));

/** The shared executables of one batch. Each is built when one of its programs, or of the group before, asks for it. */
export class SharedLinks {
  readonly routes: Map<Program, Route>;
  readonly #driver: GoDriver;
  readonly #mayBeInfluenced: boolean;
  readonly #groups: Program[][] = [];
  readonly #groupOf = new Map<Program, number>();
  readonly #built: Promise<Map<Program, Executable>>[] = [];
  /** One more than there are cores, so that none is idle while the next compiler is started. */
  readonly #limit = pLimit(availableParallelism() + 1);

  /**
   * All the routes must have the same shortcut. A shared executable can neither read the clock nor reach another program,
   * unless `mayBeInfluenced` says that the caller knows of that from elsewhere.
   */
  constructor(driver: GoDriver, routes: Map<Program, Route>, { mayBeInfluenced = false } = {}) {
    this.#driver = driver;
    this.routes = routes;
    this.#mayBeInfluenced = mayBeInfluenced;
    const sharing = [...routes].flatMap(([program, route]) => {
      const code = filesOf(program, route)
        .map(({ text }) => text)
        .join('\n');
      const fits =
        program.toRun && mayShare(code, route.plain) && (mayBeInfluenced || !MAY_READ_CLOCK.test(code));
      return fits ? program : [];
    });
    for (let start = 0; start < sharing.length - 1; start += MOST_PER_LINK) {
      const group = sharing.slice(start, start + MOST_PER_LINK);
      for (const program of group) this.#groupOf.set(program, this.#groups.length);
      this.#groups.push(group);
    }
  }

  async #compile(program: Program, index: number): Promise<Member[]> {
    const route = this.routes.get(program) as Route;
    const importPath = `${SHARED_PATH}${index}`;
    const { cwd } = this.#driver.layOut(this.#driver.newFolder(), { files: filesOf(program, route) });
    const archive = await route.shortcut.compilePackage(importPath, route.plain.goFiles, { cwd });
    const bytes = archive && readFileSync(archive);
    if (!archive || !bytes || !disguise(bytes, importPath)) return [];
    // The size stays the same. Emptying the file first would make some file systems wait for the disk.
    writeFileSync(archive, bytes, { flag: 'r+' });
    return [{ program, importPath, archive, builtIn: cwd }];
  }

  /** If the executable is of no use, each half of the programs gets another try. */
  async #link(shortcut: Shortcut, members: Member[]): Promise<[Program, Executable][]> {
    if (!members.length) return [];
    const dir = this.#driver.newFolder();
    const file = path.join(dir, EXECUTABLE_NAME);
    const files = [{ name: 'main.go', text: dispatcher(members) }];
    const errors = await shortcut
      .withArchives(members.map(({ importPath, archive }) => [importPath, archive]))
      .build(
        { isMain: true, goFiles: ['main.go'] },
        { files, toRun: true },
        this.#driver.layOut(dir, { files }),
        file,
      );
    if (errors === '' && (this.#mayBeInfluenced || !influencesOn(file, false).clock)) {
      return members.map(({ program, importPath, builtIn }) => [
        program,
        { file, builtIn, files: program.files, env: { [CHOICE_VARIABLE]: importPath } },
      ]);
    }
    if (members.length === 1) return [];
    const half = members.length >> 1;
    const halves = [members.slice(0, half), members.slice(half)];
    return (await Promise.all(halves.map((some) => this.#link(shortcut, some)))).flat();
  }

  async #build(group: Program[], shortcut: Shortcut): Promise<Map<Program, Executable>> {
    // A failure waits for the other compilers, so that none is still writing when the driver's folder is removed.
    const compiling = group.map((program, index) => this.#limit(() => this.#compile(program, index)));
    await Promise.allSettled(compiling);
    return new Map(await this.#link(shortcut, (await Promise.all(compiling)).flat()));
  }

  #start(index: number, shortcut: Shortcut): Promise<Map<Program, Executable>> {
    const built = (this.#built[index] ??= this.#driver.track(
      this.#build(this.#groups[index] ?? [], shortcut),
    ));
    built.catch(() => {}); // A fault is reported by the first program that waits for the group.
    return built;
  }

  /** The program's route, with a shared executable if it has got one. */
  async routeOf(program: Program): Promise<Route | undefined> {
    const [index, route] = [this.#groupOf.get(program), this.routes.get(program)];
    if (index === undefined || !route) return route;
    const built = this.#start(index, route.shortcut);
    // A link keeps only one core busy, so the next group compiles meanwhile.
    void this.#start(index + 1, route.shortcut);
    return { ...route, shared: (await built).get(program) };
  }
}
