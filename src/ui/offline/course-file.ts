import { ShopError } from '../../domain/shared/errors.ts';

export class CourseUnavailable extends ShopError {
  override name = 'CourseUnavailable';

  constructor() {
    super('This part of the course is not stored on this device, and could not be fetched. Connect, then reload.');
  }
}

export async function fetchCourseFile(path: string): Promise<Response> {
  const response = await fetch(path, { cache: 'no-cache' }).catch(() => undefined);
  // Some hosts answer a request for a missing file with the app's own page.
  const isStandIn = !path.endsWith('.html') && response?.headers.get('content-type')?.includes('text/html');
  if (!response?.ok || isStandIn) throw new CourseUnavailable();
  return response;
}
