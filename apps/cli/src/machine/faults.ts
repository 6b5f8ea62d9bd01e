const AGAIN = "run the same command: it continues where it stopped.";
const FORBIDDEN = "change its permissions, or choose another place with --out.";

const explanations: Record<string, (path: string) => string> = {
  ENOSPC: () => `The disk is full. Free some space and ${AGAIN}`,
  EDQUOT: () => `The disk quota is used up. Free some space and ${AGAIN}`,
  EFBIG: () => `A file has reached the largest size allowed here. Raise the limit and ${AGAIN}`,
  EACCES: (path) => `You have no permission for ${path}; ${FORBIDDEN}`,
  EPERM: (path) => `You have no permission for ${path}; ${FORBIDDEN}`,
  EROFS: (path) => `${path} is on a read-only disk; choose another place with --out.`,
  EMFILE: () => `Too many files are open. Raise ulimit -n or use fewer --workers, and ${AGAIN}`,
  ESTALE: () => `The network file system lost track of a file. Wait a moment and ${AGAIN}`,
};

/** An error in words, with what to do if the system raised it. */
export function explain({ code = "", path = "a file", message }: NodeJS.ErrnoException): string {
  return explanations[code]?.(path) ?? message;
}

export function isDiskFault(error: unknown): boolean {
  const code = (error as NodeJS.ErrnoException | undefined)?.code ?? "";
  return ["ENOSPC", "EDQUOT", "EFBIG", "EROFS", "ESTALE", "EIO"].includes(code);
}

// Told by their words, since that is all that failures.csv keeps.
const ofTheMachine =
  /the worker died|out of memory|allocation failed|could not allocate|cannot allocate|WebAssembly\.(Instance|Memory)\b|\b(ENOMEM|EAGAIN|EMFILE)\b/i;

/** Whether a run that failed with this message might succeed another time, or elsewhere. */
export const isMachineFault = (message: string): boolean => ofTheMachine.test(message);
