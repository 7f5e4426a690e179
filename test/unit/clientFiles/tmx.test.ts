import { expect, test } from 'vitest';
import { jobOf, memory, savedWith, tu, viewsOf } from '../../clientFiles';

test('the commoner script is shown, and the other is told of', () => {
  const file = memory(
    tu({ en: 'Green tea', 'zh-TW': '綠茶', 'zh-CN': '绿茶', fr: 'Thé vert' }) +
      tu({ en: 'Black tea', 'zh-TW': '紅茶' }),
  );
  expect(jobOf({ 'a.tmx': file })).toMatchObject({
    rows: ['Green tea\t綠茶', 'Black tea\t紅茶'],
    notices: ['/job/a.tmx: units in the other Chinese script are left out: 1'],
  });
});

test('the direction is that of the header', () => {
  expect(viewsOf('a.tmx', memory(tu({ en: 'Tea', zh: '茶' }), 'zh')).source).toBe('zh');
});

test('an edited variant gets the date, and a missing one is added', () => {
  const coded = '<bpt i="1" x="1">&lt;b></bpt>Tea<ept i="1">&lt;/b></ept>';
  const file = memory(tu({ en: coded, zh: '荼' }) + tu({ en: 'Cake' }));
  expect(savedWith('a.tmx', file, ['‹1›茶‹/1›', '糕']).toString()).toBe(
    memory(
      tu({ en: coded, 'zh" changedate="20250301T083000Z': coded.replace('Tea', '茶') }) +
        tu({ en: 'Cake', 'zh" creationdate="20250301T083000Z': '糕' }),
    ),
  );
});

test('a memory without Chinese is refused', () => {
  expect(() => viewsOf('a.tmx', memory(tu({ en: 'Tea', ja: 'お茶' })))).toThrow(/its languages are en, ja/);
});
