import { mainJob, otherJourneys } from './support/journeys.ts';
import { startFirefox } from './support/puppeteer.ts';

mainJob(startFirefox);
otherJourneys(startFirefox);
