import path from 'node:path';
import { writeFiles } from '../../util/files.ts';
import type { GoDriver } from '../driver.ts';
import { listPackages } from '../list.ts';
import { MODULE_NAME } from '../text/imports.ts';
import type { Program } from '../types.ts';

/** A program that the go command would build with one call of the compiler and at most one of the linker. */
export interface PlainPackage {
  isMain: boolean;
  /** In the order in which the go command passes them, which is the order in which they are initialized. */
  goFiles: string[];
  imports: string[];
}

/** The go command itself acts on these, and the compiler ignores them. */
const OWN_DIRECTIVE = /\/\/go:(debug|binary-only-package)/;

/** False if it is clear, without asking Go, that the program is no plain package for this toolchain. */
export function mayBePlain(driver: GoDriver, { files, lang = driver.lang, os, test }: Program): boolean {
  const isTopGoFile = (name: string) => name.endsWith('.go') && !name.includes('/');
  const isOrdinary = files.every(({ name, text }) => isTopGoFile(name) && !OWN_DIRECTIVE.test(text));
  return lang === driver.lang && !os && !test && isOrdinary;
}

/**
 * Asks the go command about all the programs at once, each as a folder of one module. A program is plain if Go finds
 * no error in it, would compile every one of its files as pure Go, has nothing to embed, and finds all its imports
 * in the standard library.
 */
export async function findPlain(
  driver: GoDriver,
  programs: Program[],
): Promise<(PlainPackage | undefined)[]> {
  const listed = await driver.inFolder((dir) => {
    const workDir = driver.layOut(dir, { files: [] });
    programs.forEach(({ files }, index) => writeFiles(path.join(workDir.cwd, `p${index}`), files));
    return listPackages(
      driver,
      ['ImportPath', 'Name', 'Standard', 'Incomplete', 'Error', 'GoFiles', 'Imports', 'EmbedPatterns'],
      ['-deps', './...'],
      workDir,
    );
  });
  const standard = new Set(listed.filter(({ Standard }) => Standard).map(({ ImportPath }) => ImportPath));
  const byPath = new Map(listed.map((found) => [found.ImportPath, found]));
  return programs.map(({ files }, index) => {
    const found = byPath.get(`${MODULE_NAME}/p${index}`);
    if (!found || found.Incomplete || found.Error || found.EmbedPatterns) return undefined;
    const { Name, GoFiles: goFiles = [], Imports: imports = [] } = found;
    const isPlain = goFiles.length === files.length && imports.every((name) => standard.has(name));
    return isPlain ? { isMain: Name === 'main', goFiles, imports } : undefined;
  });
}
