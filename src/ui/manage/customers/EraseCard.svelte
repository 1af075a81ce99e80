<script lang="ts">
  import type { CustomerFile } from '../../../app/office/customer-desk.ts';
  import { CustomerErasure } from '../../../app/office/customer-erasure.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { useNotices } from '../../components/notices.svelte.ts';
  import Card from '../shared/Card.svelte';
  import { counted } from '../shared/counted.ts';

  const { customer, orders, subscriptions }: Omit<CustomerFile, 'spent'> = $props();
  const shop = useShop();
  const notices = useNotices();

  async function erase() {
    const unsent = orders.filter((order) => order.canShip && order.progress.address).length;
    const warnings = [
      'This cannot be undone.',
      unsent > 0 && `You will lose the address for ${counted(unsent, 'order')} not shipped yet.`,
      subscriptions.some(({ isRunning }) => isRunning) && 'Their subscriptions end now.',
      !customer.credit.balance.isZero && `Their ${customer.credit.balance} of store credit can no longer be spent.`,
      'Backups and exports that you made earlier still hold the details.',
    ];
    const isSure = await notices.confirm({
      title: `Erase ${customer.displayName}?`,
      message: warnings.filter(Boolean).join(' '),
      confirmLabel: 'Erase for good',
      danger: true,
    });
    if (!isSure) return;
    await notices.attempt(async () => {
      await new CustomerErasure(shop.context).erase(customer.id);
      await shop.shopping.refresh(); // It clears the notices, so it must come before this one.
    }, 'The details are erased.');
  }
</script>

<Card
  title="Privacy"
  text="Erasing removes their name, email, phone and addresses from every order, invoice and message. The amounts stay."
>
  <div><button type="button" class="button small danger" onclick={erase}>Erase personal details</button></div>
</Card>
