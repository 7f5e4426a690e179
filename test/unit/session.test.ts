import { expect, test, vi } from 'vitest';
import { Session } from '../../server/src/lsp/session';

test('a pair that makes the server fail is left alone until it is edited', () => {
  const host = {
    read: vi.fn(() => {
      throw new TypeError('a bug');
    }),
    onFailure: vi.fn(),
  };
  const session = new Session({ en: 'a.en', zh: 'a.zh' }, host);
  for (let poll = 0; poll < 3; poll++) session.refresh();
  expect(host.onFailure).toHaveBeenCalledTimes(1);
  session.interruptIfEdited();
  session.refresh();
  expect(host.read).toHaveBeenCalledTimes(2);
});
