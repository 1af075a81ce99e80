import type { Repository } from 'vitrine-shop/practice';

export async function getEach<Entity>(
  repository: Repository<Entity>,
  ids: string[],
): Promise<Entity[]> {
  return Promise.all(ids.map((id) => repository.get(id)));
}
