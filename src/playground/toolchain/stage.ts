import { existsSync } from 'node:fs';
import path from 'node:path';
import { GoDriver } from '../../go/driver.ts';
import type { FeatureContext } from '../../model/feature.ts';
import { announce } from '../../util/progress.ts';
import { programOf } from '../../verify/program.ts';
import { bundleEditor } from './bundle.ts';
import {
  assetsIn,
  FOLDER,
  LICENCES_FILE,
  PENDING_FILE,
  type Asset,
  type Obstacles,
  type Pending,
  type PlaygroundData,
} from '../manifest.ts';
import { loadPackages } from './archives.ts';
import { loadHelpers } from './helpers.ts';
import { goLicence } from './licences.ts';
import { AssetCache } from './asset-cache.ts';
import { findPlatformFiles } from './platforms.ts';
import { withStepper } from './stepper.ts';
import { loadTools } from './tools.ts';
import { loadTypes, typedPages } from './types.ts';
import { typesFileOf } from '../types/table.ts';

const inFolder = (name: string) => `public/${FOLDER}/${name}`;

let editorScript: Promise<string> | undefined;
/** In `dev`, pages appear before these are known. */
let obstacles: Obstacles = { refused: [], platformFiles: [] };
/** `dev` publishes after every save, and gives each warning only once. */
const warned = new Set<string>();

/** Builds the browser's toolchain, or finds it in the cache, and copies it into the stage. */
async function publishToolchain({ stage, verified, cacheDir, signal, say }: FeatureContext): Promise<Asset> {
  const { toolchain, context } = verified;
  const assetCache = new AssetCache(toolchain, cacheDir);
  const driver = new GoDriver(toolchain, { context, signal });
  const explain = () =>
    say(
      'The playground needs Go as WebAssembly, which is built once for all your projects. To leave it out, put "playground: false" in site.yaml.',
    );
  try {
    const { tags } = context;
    const files = verified.verdicts.flatMap(programOf);
    const work = Promise.all([
      driver.track(loadTools(driver, assetCache, explain)),
      driver.track(loadPackages(driver, assetCache, files)),
      driver.track(loadHelpers(driver, assetCache)),
    ]);
    const step = `Building Go ${toolchain.version} as WebAssembly`;
    const [{ warnings, ...tools }, { licences, ...packages }, helpers] = await announce(say, step, work);
    for (const warning of warnings) {
      if (!warned.has(warning)) say(`warning: ${warning}`);
      warned.add(warning);
    }
    const types = loadTypes(driver, assetCache, cacheDir, typedPages(verified), packages);
    for (const [address, table] of await announce(say, 'Working out the types in the examples', types))
      stage.write(inFolder(typesFileOf(address)), JSON.stringify(table));
    const manifest = await withStepper({ ...tools, ...packages, helpers, tags }, driver, assetCache);
    const asset = await assetCache.pack(JSON.stringify(manifest));
    for (const one of [asset, ...assetsIn(manifest)]) stage.copy(inFolder(one.name), assetCache.pathOf(one));
    stage.write(inFolder(LICENCES_FILE), [goLicence(toolchain), ...licences].join('\n\n'));
    obstacles = { refused: packages.refused, platformFiles: await findPlatformFiles(driver, files, tags) };
    return asset;
  } finally {
    await driver.close();
  }
}

/** Writes the editor, and what a page needs to start it. */
async function describe(
  { stage, verified, site, cacheDir }: FeatureContext,
  manifest?: Asset,
): Promise<void> {
  const assetCache = new AssetCache(verified.toolchain, cacheDir);
  const editor = await assetCache.pack(await (editorScript ??= bundleEditor()));
  stage.copy(inFolder(editor.name), assetCache.pathOf(editor));
  const setup = { folder: `${site.base}${FOLDER}/`, goVersion: verified.toolchain.version, editor, manifest };
  const lang = verified.context.lang ?? verified.toolchain.release;
  stage.write('playground.json', JSON.stringify({ setup, lang, ...obstacles } satisfies PlaygroundData));
}

/** In a build, the pages name the toolchain's manifest. In `dev` they appear before it, and the editor asks for it later. */
export async function stagePlayground(context: FeatureContext): Promise<void> {
  if (context.live && !existsSync(path.join(context.stage.dir, inFolder(PENDING_FILE))))
    context.stage.write(inFolder(PENDING_FILE), '{}');
  await describe(context, context.live ? undefined : await publishToolchain(context));
}

export async function publishPlayground(context: FeatureContext): Promise<void> {
  if (!context.live) return;
  const tell = (pending: Pending) => context.stage.write(inFolder(PENDING_FILE), JSON.stringify(pending));
  tell({});
  try {
    tell({ manifest: await publishToolchain(context) });
    await describe(context);
  } catch (error) {
    tell({ failure: 'the dev server could not build it, and says why in its terminal' });
    throw error;
  }
}
