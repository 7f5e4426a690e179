import { expect, test } from 'vitest';
import { glossaryOf } from '../../helpers';
import { faulty, mended, silent } from './cases';

const glossary = glossaryOf(
  ['policy', '保单'],
  ['policy holder', '投保人'],
  ['analysis', '分析'],
  ['index', '索引'],
  ['log in', '登录', ['登陆']],
  ['back up', '备份'],
  ['WHO', '世卫组织'],
  ['IT', '信息技术'],
  ['intensive care unit (ICU)', '重症监护室'],
  ['bank', '银行'],
  ['central bank', '央行'],
  ['power of attorney', '授权书'],
  ['user', '用户', ['使用者']],
  ['port', '端口'],
  ['acid', '酸'],
  ['nucleic acid', '核酸'],
);

silent(
  `
  Both policies expire in May. | 两份保单都在五月到期。
  The policy holder must sign here. | 投保人必须在这里签字。
  The analyses took a week. | 这些分析花了一周。
  Rebuild the indices every night. | 每晚重建索引。
  She logged in at noon. | 她中午登录了。
  The typhoon landed at noon. | 台风中午登陆了。
  The man who called is my uncle. | 打电话的人是我叔叔。
  It is raining again. | 又下雨了。
  The WHO issued a warning. | 世卫组织发出了警告。
  He was moved to the ICU. | 他被转到了重症监护室。
  The central bank cut the rate. | 央行降低了利率。
  Two powers of attorney were signed. | 签署了两份授权书。
  The report is on the table. | 报告在桌子上。
  The user's name is hidden. | 用户名已隐藏。
  Back the files up every week. | 每周备份文件。
  `,
  { glossary },
);

faulty(
  'term',
  `
  Both policies expire in May. | 两份⟦政策⟧都在五月到期。
  The policy holder must sign here. | ⟦保单持有人⟧必须在这里签字。
  The analyses took a week. | 这些⟦研究⟧花了一周。
  Rebuild the indices every night. | 每晚重建⟦指数⟧。
  She logged in at noon. | 她中午⟦登陆⟧了。
  The WHO issued a warning. | ⟦世界卫生组织⟧发出了警告。
  He was moved to the ICU. | 他被转到了⟦加护病房⟧。
  He was moved to the intensive care unit. | 他被转到了⟦加护病房⟧。
  The central bank cut the rate. | ⟦中央银行⟧降低了利率。
  Two powers of attorney were signed. | 签署了两份⟦委托书⟧。
  The users were told. | ⟦使用者⟧已得到通知。
  The server listens on two ports. | 服务器监听两个⟦港口⟧。
  The acid is stored in glass. | ⟦核酸⟧储存在玻璃中。
  The ⟦customer⟧ can change the password. | 用户可以修改密码。
  He works in ⟦information technology⟧. | 他从事信息技术工作。
  `,
  { glossary },
);

silent('The intensive care unit (ICU) is full. | 重症监护室（ICU）已满。', { glossary });

faulty('term', 'The tea house is closed. | ⟦茶室⟧关门了。', { glossary: glossaryOf(['tea house', '茶馆']) });

test('a fix keeps the words that answer to the rest of the source', () => {
  const mend = (term, en, zh) => mended('term', en, zh, { glossary: glossaryOf(term) });
  expect(mend(['police', '警方'], 'Call the police at once.', '要立即报警。')).toBe('要立即报警。');
  expect(mend(['police', '警方'], 'The police came at once.', '警察立即赶到了。')).toBe('警方立即赶到了。');
  expect(
    mend(['coronavirus', '新冠病毒'], 'The town has had 40 coronavirus deaths.', '该镇已有40例死亡病例。'),
  ).toBe('该镇已有40例死亡病例。');
  expect(mend(['tea house', '茶馆'], 'The tea house is closed.', '茶楼关门了。')).toBe('茶馆关门了。');
  expect(mend(['railway', '铁道'], 'We met at the railway station.', '我们在火车站见面。')).toBe(
    '我们在火车站见面。',
  );
});
