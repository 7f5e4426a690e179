import { expect, test } from 'vitest';
import { warningsOf } from '../../helpers';
import { faulty, silent } from './cases';

silent(`
  %s sent %d files. | %s 发送了 %d 个文件。
  Found %d errors in %s. | 在 %2$s 中发现 %1$d 个错误。
  Copy %1$s to %2$s. | 向 %2$s 复制 %1$s。
  The price is %.2f yuan. | 价格是 %.2f 元。
  Move {0} into {1}. | 向 {1} 中移入 {0}。
  Hello, {{ user.name }}! | 你好，{{user.name}}！
  Welcome back, %{name}. | 欢迎回来，%{name}。
  {count, plural, one {# new message} other {# new messages}} | {count, plural, other {# 条新消息}}
  Click <b>Save</b> to continue. | 点击<b>保存</b>以继续。
  Read the <a href="/terms" title="Terms">terms</a> first. | 请先阅读<a href="/terms" title="条款">条款</a>。
  Prices rose 5% in a year. | 价格一年内上涨了5%。
  The disk is %d%% full. | 磁盘已使用 %d%%。
`);

silent(
  `
  Run \`npm ci\` before \`npm test\`. | 在 \`npm test\` 之前运行 \`npm ci\`。
  See the [guide](a.md) and the [index](b.md). | 请参阅[索引](b.md)和[指南](a.md)。
  Call \`open\`; \`open\` returns a handle. | 调用 \`open\`，它会返回一个句柄。
  `,
  { layout: 'markdown' },
);

faulty(
  'verbatim',
  `
  Found %d errors in %s. | 在 ⟦%s⟧ 中发现 %d 个错误。
  The price is %.2f yuan. | 价格是 ⟦%.1f⟧ 元。
  The file has %lu lines. | 文件有 ⟦%s⟧ 行。
  Copy %1$s to %2$s. | 把 %1$s 复制到 ⟦%1$s⟧。
  Welcome back, %{name}. | 欢迎回来，⟦%{名字}⟧。
  Welcome back, {name}. | 欢迎回来，⟦｛name｝⟧。
  Welcome back, {{name}}. | 欢迎回来，⟦{name}⟧。
  Welcome back, %s. | 欢迎回来，⟦％s⟧。
  Open $HOME_DIR first. | 请先打开 ⟦$HOME⟧。
  {count, plural, one {# new message} other {# new messages}} | ⟦{数量, plural,⟧ other {# 条新消息}}
  Click <b>Save</b> to continue. | 点击<b>保存⟦<b>⟧以继续。
  Click <b>Save</b> to continue. | 点击⟦</b>⟧保存<b>以继续。
  Read the <a href="/terms">terms</a> first. | 请先阅读⟦<a href="/privacy">⟧条款</a>。
`,
);

faulty(
  'verbatim',
  `
  Run \`npm ci\` first. | 请先运行 ⟦\`npm install\`⟧。
  See the [guide](a.md) and the [index](b.md). | 请参阅[⟦指南⟧](b.md)和[索引](a.md)。
  `,
  { layout: 'markdown' },
);

silent(
  `
  Press <kbd>Ctrl</kbd> to save the file. | 按 <kbd>Ctrl</kbd> 保存文件。
  This is the <em>only</em> copy of the file. | 这是该文件唯一的副本。
`,
  { layout: 'markdown' },
);

test.each([
  ['按 <kbd>Ctrl</kbd>+<kbd>S 保存文件。', '</kbd>'],
  ['按 Ctrl+S 保存文件。', '<kbd>'],
])('a tag amid Markdown is missed in %s', (zh, tag) => {
  const found = warningsOf('Press <kbd>Ctrl</kbd>+<kbd>S</kbd> to save the file.', zh, {
    layout: 'markdown',
  });
  expect(found.map(({ message }) => message)).toEqual([`${tag} is missing from the translation.`]);
});

silent('The author is <unknown>. | 作者是<未知>。');
