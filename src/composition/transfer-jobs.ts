import type { JobCall } from '../app/transfer/job-runner.ts';
import { TransferJobs, type JobParts } from '../app/transfer/transfer-jobs.ts';
import { fetchPicture } from '../files/fetch-picture.ts';
import { spreadsheetFiles } from '../files/spreadsheet-files.ts';

/** Wires the jobs to the file formats, and gives a function that runs one by name. */
export function assembleJobs(
  { store, productKinds }: Pick<JobParts, 'store' | 'productKinds'>,
  report: JobParts['report'],
): JobCall {
  const jobs = new TransferJobs({ store, productKinds, report, fetchPicture, files: spreadsheetFiles });
  return (name, ...input) => Reflect.apply(jobs[name], jobs, input);
}
