/** Runs a user's logger or listener. Its failure is shown, but does not become the failure of the call. */
export function report(owner: string, tell: () => unknown): void {
  const complain = (error: unknown): void => console.error(`${owner} could not report:`, error);
  try {
    Promise.resolve(tell()).catch(complain);
  } catch (error) {
    complain(error);
  }
}
