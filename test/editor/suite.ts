import assert from 'node:assert/strict';
import * as vscode from 'vscode';

const uriOf = (name) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
const run = (command, ...args) => vscode.commands.executeCommand(command, ...args);
const write = (name, text) => vscode.workspace.fs.writeFile(uriOf(name), Buffer.from(text));
const editorOf = (name) =>
  vscode.window.visibleTextEditors.find(({ document }) => document.uri.path.endsWith(`/${name}`));
const codesOf = (name) =>
  vscode.languages
    .getDiagnostics(uriOf(name))
    .filter(({ severity }) => severity <= 1)
    .map(({ code }) => code.value)
    .sort();
const ahead = (editor, length) =>
  editor.document.getText().substr(editor.document.offsetAt(editor.selection.start), length);

async function eventually(check) {
  for (let tries = 0; ; tries++) {
    try {
      return await check();
    } catch (error) {
      if (tries > 400) throw error;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}

async function cursorAt(name, text) {
  const editor = await vscode.window.showTextDocument(uriOf(name), {
    viewColumn: editorOf(name)?.viewColumn,
    preview: false,
  });
  const position = editor.document.positionAt(editor.document.getText().indexOf(text));
  editor.selection = new vscode.Selection(position, position);
  return position;
}

async function hoverAt(name, text) {
  const hovers = await run('vscode.executeHoverProvider', uriOf(name), await cursorAt(name, text));
  return hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join();
}

describe('Duizhao in the editor', () => {
  const [EN, ZH] = ['tea-house.en', 'tea-house.zh'];
  let api;

  before(async () => {
    api = await vscode.extensions.getExtension('duizhao.duizhao').activate();
  });

  it('starts no server for Markdown that is in no pair', async () => {
    await write('notes.md', '# Notes');
    await cursorAt('notes.md', 'Notes');
    await new Promise((resolve) => setTimeout(resolve, 2500));
    assert.equal(api.isServerRunning, false);
  });

  it('opens a pair with prose defaults, findings and a status', async () => {
    await cursorAt(EN, 'Lin');
    await run('duizhao.openPartner');
    await eventually(() =>
      assert.deepEqual(
        [codesOf(EN), codesOf(ZH)],
        [['omission'], ['free-translation', 'negation', 'number']],
      ),
    );
    assert.equal(editorOf(ZH).document.languageId, 'duizhao-zh');
    assert.equal(vscode.workspace.getConfiguration('editor', editorOf(ZH).document).get('wordWrap'), 'on');
    await eventually(() => assert.match(api.statusText, /EN → ZH · 94% translated · 4 flagged/));
  });

  it('hovers, and lights up the counterpart of a word and of a phrase', async () => {
    assert.match(await hoverAt(EN, 'lady'), /lady → 妇人.*fù rén/);
    const lit = () =>
      api.decorations.counterpart.map(({ start, end }) =>
        editorOf(ZH).document.getText(new vscode.Range(start.line, start.character, end.line, end.character)),
      );
    await eventually(() => assert.deepEqual(lit(), ['妇人']));
    await run('editor.action.smartSelect.expand');
    await run('editor.action.smartSelect.expand');
    await eventually(() => assert.deepEqual(lit(), ['老妇人']));
  });

  it('steps through the pairs and jumps across', async () => {
    await cursorAt(EN, 'roof');
    await run('duizhao.nextPair');
    assert.deepEqual([ahead(editorOf(EN), 9), ahead(editorOf(ZH), 3)], ['She spent', '她花了']);
    await run('duizhao.previousPair');
    await run('duizhao.goToParallel');
    assert.equal(ahead(vscode.window.activeTextEditor, 2), '屋顶');
    await run('duizhao.goToCounterpart');
    assert.equal(ahead(vscode.window.activeTextEditor, 4), 'roof');
  });

  it('mends a finding by its quick fix, and accepts another', async () => {
    const position = await cursorAt(ZH, '800');
    const [fix] = await run(
      'vscode.executeCodeActionProvider',
      uriOf(ZH),
      new vscode.Range(position, position),
    );
    await vscode.workspace.applyEdit(fix.edit);
    await cursorAt(ZH, '天气');
    await run('duizhao.acceptFinding');
    await eventually(() => assert.deepEqual(codesOf(ZH), ['negation']));
  });

  it('links, unlinks and pins at the cursors', async () => {
    await cursorAt(ZH, '厨房');
    await cursorAt(EN, 'roof');
    await run('duizhao.linkWords');
    assert.match(await hoverAt(EN, 'roof'), /roof → 厨房/);
    await run('duizhao.unlinkWord');
    assert.doesNotMatch(await hoverAt(EN, 'roof'), /roof → 厨房/);
    await run('duizhao.pinSentences');
    const stored = JSON.parse(
      Buffer.from(await vscode.workspace.fs.readFile(uriOf(`${ZH}.duizhao.json`))).toString(),
    );
    assert.deepEqual([stored.links.length, stored.unlinks.length, stored.pins.length], [0, 1, 1]);
  });

  it('lists the uses of a word across pairs', async () => {
    const uses = await run('vscode.executeReferenceProvider', uriOf(EN), await cursorAt(EN, 'mountains'));
    assert.deepEqual(
      uses.map(({ uri }) => uri.path.split('/').pop()),
      [EN, ZH],
    );
    const years = await run('vscode.executeReferenceProvider', uriOf(EN), await cursorAt(EN, 'year'));
    assert.ok(years.some(({ uri }) => uri.path.endsWith('night-market.zh-TW')));
  });

  it('switches the direction of one pair', async () => {
    await run('duizhao.switchDirection');
    await eventually(() => assert.ok(codesOf(EN).includes('addition')));
  });

  it('scrolls a Markdown pair by sentence, in its own language mode', async () => {
    const rooms = Array.from({ length: 150 }, (_, at) => 101 + at);
    await write('long.en.md', rooms.map((room) => `Room ${room} has a new window.`).join('\n\n\n\n'));
    await write('long.zh.md', rooms.map((room) => `${room}号房间有新窗户。`).join('\n\n'));
    await cursorAt('long.en.md', 'Room');
    await run('duizhao.openPartner');
    assert.equal(editorOf('long.zh.md').document.languageId, 'markdown');
    await eventually(() => assert.match(api.statusText, /100% translated/));
    await new Promise((resolve) => setTimeout(resolve, 1000));
    editorOf('long.en.md').revealRange(new vscode.Range(400, 0, 400, 0), vscode.TextEditorRevealType.AtTop);
    await eventually(() =>
      assert.ok(Math.abs(editorOf('long.zh.md').visibleRanges[0].start.line - 200) <= 10),
    );
  });

  it('turns a memory into a pair', async () => {
    await write(
      'old.tmx',
      '<tmx><body><tu><tuv xml:lang="en"><seg>Good morning.</seg></tuv><tuv xml:lang="zh-CN"><seg>早上好。</seg></tuv></tu></body></tmx>',
    );
    await run('duizhao.importTmx', uriOf('old.tmx'));
    assert.equal(editorOf('old.zh').document.getText(), '早上好。\n');
  });
});
