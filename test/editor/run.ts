// The entry that VS Code calls, in code-server and on the desktop alike.
import Mocha from 'mocha';

export async function run() {
  const mocha = new Mocha({ ui: 'bdd', timeout: 90_000, color: false });
  mocha.suite.emit('pre-require', globalThis, 'suite', mocha);
  await import('./suite');
  let runner;
  const failures = await new Promise((resolve) => (runner = mocha.run(resolve)));
  if (failures || !runner.total) throw new Error(`${failures} of ${runner.total} editor tests failed.`);
}
