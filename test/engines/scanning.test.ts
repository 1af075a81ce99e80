import { expect, test } from 'vitest';
import { barcode } from '../browser/camera/video.ts';
import { newPerson } from './support/person.ts';
import { startWebKit } from './support/webkit.ts';

/** Runs in the page. WebKit cannot play a file as its camera, so a canvas with these bars stands in for it. */
function holdUp(bars) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 640, height: 480 });
  const pen = canvas.getContext('2d');
  setInterval(() => {
    pen.fillStyle = '#ddd';
    pen.fillRect(0, 0, 640, 480);
    pen.fillStyle = '#222';
    bars.forEach((isDark, at) => isDark && pen.fillRect(130 + at * 4, 140, 4, 200));
  }, 100);
  MediaDevices.prototype.getUserMedia = async () => canvas.captureStream(10);
}

test('WebKit has no detector of its own, and reads a barcode with ours', async () => {
  const person = await newPerson(startWebKit);
  await person.visit('#/manage/till');
  expect(await person.run(() => 'BarcodeDetector' in window)).toBe(false);
  await person.run(holdUp, barcode('2200000000019')[0]);
  await person.tap('Scan with the camera');
  await person.see('1 × Canvas Tote, Moss');
});
