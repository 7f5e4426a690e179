// The server, its helpers and the command share one bundle, and each starts only its own part.

export async function runServer(): Promise<void> {
  await import('./lsp/main');
}

export async function runCommand(): Promise<void> {
  await import('./cli/main');
}

export async function runWorker(): Promise<void> {
  await import('./project/worker');
}

export async function runIndexer(): Promise<void> {
  await import('./project/memory/indexer');
}
