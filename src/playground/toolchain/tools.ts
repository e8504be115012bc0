import { readFileSync } from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../../util/files.ts';
import { ToolError } from '../../util/errors.ts';
import type { GoDriver } from '../../go/driver.ts';
import { TOOL_NAMES, type Manifest, type ToolName } from '../manifest.ts';
import type { AssetCache } from './asset-cache.ts';
import { XZ_LEVELS } from './compress.ts';
import { writeOverlay } from './overlay.ts';
import { PATCHES, type Patch } from './patches.ts';
import { BUILD_FLAGS, COMPILER_FLAGS, forBrowser, inTurn } from './target.ts';

export interface Tools extends Pick<Manifest, 'tools' | 'godebug'> {
  /** One for each loss from a patch that does not fit this Go. They are cached with the tools, so every build can give them. */
  warnings: string[];
}

/**
 * In WebAssembly, nil checks and bounds checks are a large part of the code. In Go's own tools they would only catch bugs
 * of those tools, so they are left out there. The standard packages and the reader's program keep them.
 */
const WITHOUT_CHECKS = `-gcflags=cmd/...=${COMPILER_FLAGS} -B -d=disablenil`;

/** Builds the tools into `dir`, and returns the patches that they had to do without. */
async function buildPatched(
  driver: GoDriver,
  dir: string,
  names: readonly ToolName[],
  all: Patch[],
): Promise<Patch[]> {
  const patches = all.filter(({ tool }) => names.includes(tool));
  const { file, missed } = writeOverlay(driver.toolchain.root, driver.newFolder(), patches);
  const args = [...BUILD_FLAGS, WITHOUT_CHECKS, '-overlay', file, ...names.map((name) => `cmd/${name}`)];
  // Go refuses an overlay inside the module cache, which is where a downloaded toolchain lives.
  const workDir = forBrowser({ cwd: driver.root, env: { GOMODCACHE: driver.newFolder() } });
  try {
    await inTurn(() => driver.go(['build', '-ldflags=-s -w', '-o', dir, ...args], workDir));
    return missed;
  } catch (error) {
    if (!(error instanceof ToolError) || !patches.length) throw error;
  }
  // A patch matched, but its result does not compile. Only the tool that it belongs to loses its patches.
  if (names.length > 1) {
    const lost: Patch[] = [];
    for (const name of names) lost.push(...(await buildPatched(driver, dir, [name], patches)));
    return lost;
  }
  await buildPatched(driver, dir, names, []);
  return patches;
}

function warningsOf(lost: Patch[], goVersion: string): string[] {
  return Array.from(
    Map.groupBy(lost, ({ loss }) => loss),
    ([loss, patches]) => {
      const folders = [...new Set(patches.map(({ folder }) => `cmd/${folder}`))].join(', ');
      return `The playground's patch of ${folders} does not fit Go ${goVersion}, and is left out. ${loss} A newer Pointee may mend this.`;
    },
  );
}

async function buildTools(driver: GoDriver, assetCache: AssetCache, patches: Patch[]) {
  const dir = driver.newFolder();
  const lost = await buildPatched(driver, dir, TOOL_NAMES, patches);
  const packed = TOOL_NAMES.map(async (name) => [
    name,
    await assetCache.pack(
      readFileSync(path.join(dir, name)),
      name === 'compile' ? XZ_LEVELS.strong : XZ_LEVELS.fast,
    ),
  ]);
  const tools: Tools['tools'] = Object.fromEntries(await Promise.all(packed));
  return { tools, warnings: warningsOf(lost, driver.toolchain.version) };
}

/** The GODEBUG defaults of each language version. The go command lists them for an empty program of that version. */
async function godebugDefaults(driver: GoDriver): Promise<Tools['godebug']> {
  const count = Number(driver.toolchain.release.split('.')[1]) + 1;
  const workDir = forBrowser(
    driver.layOut(driver.newFolder(), { files: [], lang: driver.toolchain.release }),
  );
  writeFiles(
    workDir.cwd,
    Array.from({ length: count }, (_, minor) => ({
      name: `1.${minor}/main.go`,
      text: `//go:debug default=go1.${minor}\npackage main\n`,
    })),
  );
  const listing = await driver.go(['list', '-f', '{{.ImportPath}} {{.DefaultGODEBUG}}', './...'], workDir);
  return Object.fromEntries([...listing.matchAll(/\/(1\.\d+) (.*)/g)].map((found) => found.slice(1)));
}

const keyOf = (patches: Patch[]) => ['tools', patches.map(({ folder, files }) => `${folder} ${files}`)];

/** The compiler, linker and vet as WebAssembly. `onSlow` is told when they have to be built. */
export async function loadTools(
  driver: GoDriver,
  assetCache: AssetCache,
  onSlow: () => void,
  patches = PATCHES,
): Promise<Tools> {
  const known = assetCache.find<Tools>(keyOf(patches));
  if (known) return known;
  onSlow();
  const [built, godebug] = await Promise.all([
    driver.track(buildTools(driver, assetCache, patches)),
    driver.track(godebugDefaults(driver)),
  ]);
  return assetCache.keep(keyOf(patches), { ...built, godebug }, Object.values(built.tools));
}
