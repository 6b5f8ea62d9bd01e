/** Filled in by build/bundle.ts. */
declare const PACKAGE_VERSIONS: Record<string, string>;

/** The version of the command line and of each package bundled in it. */
export const versions: Record<string, string> = PACKAGE_VERSIONS;
