import type { GoDriver, WorkDir } from './driver.ts';

/** The lists of a package's files that take part in a build, or could under other constraints. */
export const FILE_LISTS = [
  'GoFiles',
  'CgoFiles',
  'IgnoredGoFiles',
  'CFiles',
  'CXXFiles',
  'MFiles',
  'FFiles',
  'HFiles',
  'SFiles',
  'SwigFiles',
  'SwigCXXFiles',
  'SysoFiles',
  'EmbedFiles',
] as const;

type FileList = (typeof FILE_LISTS)[number] | 'TestGoFiles' | 'XTestGoFiles';

/** The fields of `go list -json` that Pointee asks for. Go leaves out those that are empty. */
export interface ListedPackage extends Partial<Record<FileList, string[]>> {
  ImportPath: string;
  Name?: string;
  /** Absent if the package does not exist. */
  Dir?: string;
  /** The compiled package. Absent if it does not build. */
  Export?: string;
  Standard?: boolean;
  /** True if the package, or one that it imports, has an error. */
  Incomplete?: boolean;
  Error?: { Pos?: string; Err: string };
  Imports?: string[];
  /** All that it imports, directly or not. */
  Deps?: string[];
  EmbedPatterns?: string[];
  Module?: {
    Path: string;
    Version?: string;
    Dir?: string;
    GoVersion?: string;
    Replace?: { Path: string; Version?: string };
  };
}

export const listCommand = (fields: string[], args: string[]) => [
  'list',
  '-e',
  `-json=${fields.join(',')}`,
  ...args,
];

export function parseListing(listing: string): ListedPackage[] {
  // Go prints one object after another, and only the outermost braces stand at the start of a line.
  return JSON.parse(`[${listing.replace(/^(\{?\})(?=\r?\n\{)/gm, '$1,')}]`);
}

/** Runs `go list -e` with further arguments. A package with an error is listed too. */
export async function listPackages<Field extends keyof ListedPackage>(
  driver: GoDriver,
  fields: Field[],
  args: string[],
  workDir: WorkDir = driver.inContext(driver.root),
): Promise<Pick<ListedPackage, Field>[]> {
  return parseListing(await driver.go(listCommand(fields, args), workDir));
}
