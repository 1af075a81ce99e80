import { ShopError } from '../../domain/shared/errors.ts';
import { fetchSiteFile } from './site-file.ts';

export class CourseUnavailable extends ShopError {
  override name = 'CourseUnavailable';

  constructor() {
    super(
      'This part of the course is not stored on this device, and could not be fetched. Connect, then reload. ' +
        'To learn offline, choose “Store the whole course” on the course’s first page.',
    );
  }
}

export async function fetchCourseFile(path: string): Promise<Response> {
  const response = await fetchSiteFile(path);
  if (!response) throw new CourseUnavailable();
  return response;
}
