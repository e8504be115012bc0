// In a shared executable, a program is a package named main whose import path is not "main". This file decides which
// programs cannot tell that from being linked alone.
import { definitionsIn, isLinkable, type Definition } from './archive.ts';
import type { PlainPackage } from './select.ts';

/** Each program's import path starts with this. A result that holds it has seen the difference, and counts for nothing. */
export const SHARED_PATH = 'pointee_shared_';

/**
 * The packages that such a program may import. None of them registers anything for others to find, as image/png and flag
 * do, and none reads the names of functions or the build information, as runtime and log/slog do.
 */
const HARMLESS_IMPORTS = new Set([
  ...['bufio', 'bytes', 'cmp', 'context', 'errors', 'fmt', 'io', 'io/fs', 'iter', 'maps', 'os', 'path'],
  ...['path/filepath', 'reflect', 'regexp', 'slices', 'sort', 'strconv', 'strings', 'structs', 'sync'],
  ...['sync/atomic', 'text/tabwriter', 'time', 'unique', 'unsafe', 'math', 'math/big', 'math/bits'],
  ...['container/heap', 'container/list', 'container/ring', 'unicode', 'unicode/utf8', 'unicode/utf16'],
  ...['base64', 'binary', 'csv', 'hex', 'json', 'xml'].map((name) => `encoding/${name}`),
]);

/** A program that matches all the patterns of one row could see the difference. */
const TELLTALES = [
  // A directive can name another package's symbols.
  [/\/\/go:/],
  // It can read its own executable.
  [/\b(Executable|Args|procfs)\b|\/proc\b/],
  // It can read whatever lies beside its own data.
  [/\bunsafe\b/, /\bPointer\b/],
  // The panic for a value method that is called through a nil pointer names the import path.
  [/\brecover\b/, /\bfunc\s*\(\s*(\w+\s+)?\w+(\[.*\])?\s*\)\s*\w+\s*\(/],
];

/** `code` is the text of all the program's files. */
export function mayShare(code: string, { isMain, imports }: PlainPackage): boolean {
  return (
    isMain &&
    imports.every((name) => HARMLESS_IMPORTS.has(name)) &&
    !TELLTALES.some((patterns) => patterns.every((pattern) => pattern.test(code)))
  );
}

/** A package's list of what to run before main has this size if it is empty. An empty function is no larger either. */
const EMPTY_BYTES = 8;

/** True if the package has an init function, or a variable whose value has to be computed. */
function runsBeforeMain(definitions: Definition[], importPath: string): boolean {
  const isInit = (name: string) =>
    name === `${importPath}..inittask` ||
    name === `${importPath}.init` ||
    name.startsWith(`${importPath}.init.`);
  return definitions.some(({ name, size }) => isInit(name) && size > EMPTY_BYTES);
}

/** A name as the reflect package reads it: a byte of flags, the length and the text. */
const encodedName = (name: string) => Buffer.from([0, name.length, ...Buffer.from(name)]);

/**
 * Changes a compiled program so that reflection gives "main" as its import path. Returns false if the program could
 * still see the difference, or make one for the others.
 */
export function disguise(archive: Buffer, importPath: string): boolean {
  const definitions = definitionsIn(archive);
  // What runs before main would run for every program of the executable.
  if (!isLinkable(definitions, importPath) || runsBeforeMain(definitions, importPath)) return false;
  // The name of a generic type holds the import path of each type argument, as in main.Box[main.Item].
  if (definitions.some(({ name }) => name.startsWith('type:.namedata.') && name.includes(importPath)))
    return false;

  const encoded = encodedName(importPath);
  const at = archive.indexOf(encoded);
  if (!definitions.some(({ name }) => name === `type:.importpath.${importPath}.`)) return at < 0;
  if (at < 0 || archive.lastIndexOf(encoded) !== at) return false;
  encodedName('main').copy(archive, at);
  return true;
}
