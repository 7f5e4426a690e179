// The server, its review thread and the command share one bundle, and each starts only its own part.

export async function runServer(): Promise<void> {
  await import('./lsp/main');
}

export async function runCommand(): Promise<void> {
  await import('./cli/main');
}

export async function runWorker(): Promise<void> {
  await import('./project/worker');
}
