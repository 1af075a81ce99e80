import type { Repository } from 'vitrine-shop/practice';

export async function getEach<Entity>(
  repository: Repository<Entity>,
  ids: string[],
): Promise<Entity[]> {
  return [];
}
