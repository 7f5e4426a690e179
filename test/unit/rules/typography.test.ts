import { expect, test } from 'vitest';
import { analyse } from '../../helpers';
import { mended, rows, silent } from './cases';

const SPACED = [
  'Open Word now.⏎Open Excel now.⏎Open Edge now.⏎',
  '现在打开 Word 吧。⏎现在打开 Excel 吧。⏎现在打开 Edge 吧。⏎',
];
const TIGHT = [SPACED[0], SPACED[1].replaceAll(' ', '')];
const CORNERED = [
  'He said "yes".⏎She said "no".⏎I said "wait".⏎',
  '他說「好」。⏎她說「不」。⏎我說「等等」。⏎',
];
const CURLY = ['He said “yes”.⏎She said “no”.⏎I said “wait”.⏎', '他说“好”。⏎她说“不”。⏎我说“等等”。⏎'];

test.each(
  rows(`
  en | It costs 1,200.50 yuan. | 价格是1,200.50元。
  en | We meet at 10:30. | 我们10:30见面。
  en | Open the file notes.txt first. | 先打开文件notes.txt。
  en | He read "Stop, Thief!" last night. | 他昨晚读了《Stop, Thief!》。
  en | Call print(x) to show it. | 调用print(x)来显示它。
  en | Let us think it over. | 让我们考虑考虑。
  en | Everyone has a look every day. | 人人天天都来看看。
  en | The purpose of the trip is clear. | 此行的目的的确很清楚。
  en | The queen lives behind the hill. | 皇后住在山後面。
  en | 1. Open the box. | 1. 打开盒子。
  en | ${SPACED[0]}Open Teams now. | ${SPACED[1]}现在打开 Teams 吧。
  en | ${CORNERED[0]}They said "go". | ${CORNERED[1]}他們說「走」。
  zh | He had had enough. | 他已经受够了。
  zh | She said that that was true. | 她说那是真的。
  zh | The sign says “欢迎，朋友”. | 牌子上写着“欢迎，朋友”。
  `),
)('nothing to mend from %s: %s %s', (source, en, zh) => {
  expect(analyse(en, zh, { source }).findings.filter(({ code }) => code === 'typography')).toEqual([]);
});

test.each(
  rows(`
  en | He came, and I left. | 他来了,我走了。 | 他来了，我走了。
  en | He came, and I left. | 他来了, 我走了. | 他来了，我走了。
  en | Are you ready? | 你准备好了吗? | 你准备好了吗？
  en | Note: the lid is hot! | 注意:盖子很烫! | 注意：盖子很烫！
  en | Bring a coat (a warm one). | 带一件外套(要暖和的)。 | 带一件外套（要暖和的）。
  en | I waited and waited... | 我等了又等... | 我等了又等……
  en | This is my friend's book. | 这是我朋友的的书。 | 这是我朋友的书。
  en | We have finished the work. | 我们我们完成了工作。 | 我们完成了工作。
  en | The door is closed. | 门关了。。 | 门关了。
  en | We will discuss this question at the meeting. | 我们将在会议上讨论这个問題。 | 我们将在会议上讨论这个问题。
  en | We will discuss this question at the meeting. | 我們將在會議上討論這個问题。 | 我們將在會議上討論這個問題。
  en | ${SPACED[0]}Open Teams now. | ${SPACED[1]}现在打开Teams吧。 | ${SPACED[1]}现在打开 Teams 吧。
  en | ${TIGHT[0]}Open Teams now. | ${TIGHT[1]}现在打开 Teams 吧。 | ${TIGHT[1]}现在打开Teams吧。
  en | ${CORNERED[0]}They said "go". | ${CORNERED[1]}他們說“走”。 | ${CORNERED[1]}他們說「走」。
  zh | He came，and I left。 | 他来了，我走了。 | He came, and I left.
  zh | Bring a coat（a warm one）. | 带一件外套（要暖和的）。 | Bring a coat (a warm one).
  zh | Close the the door. | 关上门。 | Close the door.
  zh | ${CURLY[0]}They said "go". | ${CURLY[1]}他们说“走”。 | ${CURLY[0]}They said “go”.
  `),
)('mended from %s: %s %s', (source, en, zh, right) => {
  expect(mended('typography', en, zh, { source })).toBe(right);
  const severities = analyse(en, zh, { source }).findings.filter(({ code }) => code === 'typography');
  expect(new Set(severities.map(({ severity }) => severity))).toEqual(new Set(['information']));
});

test('a fix keeps the space that markup needs', () => {
  const [en, zh] = ['**Note:** keep the box closed.', '**注意:** 请保持盒子关闭。'];
  const fixes = analyse(en, zh, { source: 'en', layout: 'markdown' }).findings.filter(
    ({ code }) => code === 'typography',
  );
  expect(fixes.map(({ fix }) => [zh.slice(fix.start, fix.end), fix.text])).toEqual([[':', '：']]);
});

test('a sentence in the other script is mended whole', () => {
  const [en, zh] = [
    'We discussed this question at the school.\nHe came after the meeting.',
    '我們在學校裡討論過這個問題，還記錄了結論。\n',
  ];
  expect(mended('typography', en, `${zh}他在会议后来了。`, { source: 'en' })).toBe(`${zh}他在會議後來了。`);
});

silent(
  `
  The teacher ’ s certificate is valid. | 教师证书有效。
  The bureau‘s office is closed. | 该局的办公室已关闭。
  I use it at home :-) | 我在家里用它。
`,
  { sources: ['zh'] },
);

silent(`
  He wrote "The Farmers' Year in Pictures." | 他写了《图说农民的一年》。
  She answered with three "yes"s in a row. | 她一连回答了三个“是”。
`);
