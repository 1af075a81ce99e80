import { mainJob, otherJourneys } from './support/journeys.ts';
import { startWebKit } from './support/webkit.ts';

mainJob(startWebKit);
otherJourneys(startWebKit);
