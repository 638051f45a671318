/** Prints the faults and fails the process, or prints `success` if there are none. */
export function report(faults: readonly string[], success: string): void {
  if (faults.length > 0) process.exitCode = 1;
  console.log(faults.join('\n') || success);
}
