/** Whether a program can be started. */
export async function isInstalled(program: string): Promise<boolean> {
  try {
    await new Deno.Command(program).output();
    return true;
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return false;
    throw error;
  }
}
