import { mainJob } from './support/journeys.ts';
import { startChromium } from './support/puppeteer.ts';

// The other journeys run in Chromium in test/browser.
mainJob(startChromium);
