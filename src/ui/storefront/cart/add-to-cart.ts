import type { LineChoices } from '../../../domain/cart/line-choices.ts';
import type { Product } from '../../../domain/catalog/product.ts';
import { isolated } from '../../../domain/text/text-direction.ts';
import { useShop } from '../../bridge/shop-context.ts';
import { useNotices } from '../../components/notices.svelte.ts';
import { useRouter } from '../../routing/router.svelte.ts';

/** Gives a component a way to add to the cart and say so. A refusal is thrown for the component to show. */
export function useAddToCart(): (product: Product, quantity?: number, choices?: LineChoices) => Promise<void> {
  const [{ shopping }, notices, router] = [useShop(), useNotices(), useRouter()];
  return async (product, quantity = 1, choices) => {
    const before = shopping.cart.quantityOf(product.sku);
    await shopping.add(product, quantity, choices);
    const hasGrown = shopping.cart.quantityOf(product.sku) > before;
    const name = isolated(product.name);
    const message = hasGrown ? `Added ${name} to your cart.` : `${name} is already in your cart.`;
    notices.toast(message, { action: { label: 'View cart', run: () => router.go('#/cart') } });
  };
}
