import { expect, test } from 'vitest';
import { placeWindow } from '../../../src-main/app/window-bounds.ts';

const DESK = { x: 0, y: 0, width: 1920, height: 1040 };
const LEFT_OF_DESK = { x: -1280, y: 0, width: 1280, height: 680 };
const CENTRED = { x: 240, y: 70, width: 1440, height: 900, maximized: false };

test('the first window is centred, and fills a small screen', () => {
  expect(placeWindow(undefined, [DESK, LEFT_OF_DESK])).toEqual(CENTRED);
  expect(placeWindow(undefined, [LEFT_OF_DESK])).toEqual({ ...LEFT_OF_DESK, maximized: true });
});

test('a window returns to its own screen, or to the primary one once that is unplugged', () => {
  const last = { x: -1200, y: 20, width: 1100, height: 650, maximized: false };
  expect(placeWindow(JSON.stringify(last), [DESK, LEFT_OF_DESK])).toEqual(last);
  expect(placeWindow(JSON.stringify(last), [DESK])).toEqual({ ...last, x: 0 });
});

test('a window from a larger screen shrinks to fit', () => {
  const last = { x: 300, y: 200, width: 2400, height: 1300, maximized: false };
  expect(placeWindow(JSON.stringify(last), [DESK])).toEqual({ ...DESK, maximized: false });
});

test.each(['', '{', 'null', '{"x":0,"y":0,"width":-5,"height":1,"maximized":false}'])(
  'unreadable bounds (%j) count as none',
  (remembered) => expect(placeWindow(remembered, [DESK])).toEqual(CENTRED),
);
