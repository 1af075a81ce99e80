import { check, expect, samples } from 'vitrine-shop/checks';
import { Slip, Stage } from './solution.ts';

check('The class counts its slips, and each slip keeps its number', () => {
  expect(typeof Slip.issued, 'the type of Slip.issued').toBe('number');
  const before = Slip.issued;
  const slips = [new Slip(), new Slip(), new Slip(), new Slip()];
  expect(Slip.issued, `Slip.issued, which was ${before}, after four more slips`).toBe(before + 4);
  expect(
    slips.map((slip) => slip.number),
    'the numbers of those four',
  ).toEqual([1, 2, 3, 4].map((place) => before + place));
});

check('Each slip has items of its own', () => {
  for (const any of samples(6)) {
    const names = any.products(any.integer(2, 5)).map((product) => product.name);
    const mine = new Slip();
    for (const name of names.slice(1)) mine.add(name);
    const yours = new Slip();
    for (const name of names.slice(0, 1)) yours.add(name);
    expect(yours.describe(), `a new slip, after adding only ${names[0]}`).toBe(names[0]);
    expect(mine.describe(), 'the slip before it').toBe(names.slice(1).join(', '));
  }
});

check('There are three stages', () => {
  expect(Stage.Waiting, 'Stage.Waiting').toBe('waiting');
  expect(Stage.Ready, 'Stage.Ready').toBe('ready');
  expect(Stage.Collected, 'Stage.Collected').toBe('collected');
});

check('A slip moves on one stage at a time, and takes no other with it', () => {
  const [mine, yours] = [new Slip(), new Slip()];
  for (const [calls, stage] of ['waiting', 'ready', 'collected', 'collected', 'collected'].entries()) {
    expect(mine.stage, `its stage after ${calls} × advance()`).toBe(stage);
    expect(yours.stage, 'the stage of another slip').toBe('waiting');
    mine.advance();
  }
});
