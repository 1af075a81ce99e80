// The module that exercises know as 'vitrine-shop/practice'. It runs in the sandbox, so nothing here may need the DOM.
export { BreakableChannel } from '../../adapters/breakable-channel.ts';
export { EmailChannel, InAppChannel, SmsChannel } from '../../adapters/mailbox-channels.ts';
export { PushChannel } from '../../adapters/push-channel.ts';
export { SimulatedGateway } from '../../adapters/simulated-gateway.ts';
export { Faults } from '../../app/faults.ts';
export type * from '../../app/ports/device.ts';
export type * from '../../app/ports/repositories.ts';
export type { Books, Store } from '../../app/ports/store.ts';
export { Shop } from '../../app/shop.ts';
export { DEMO_CATALOG } from '../../demo/catalog.ts';
export { MemoryRowStore } from '../../storage/memory-row-store.ts';
export { ShopStore } from '../../storage/shop-store.ts';
export { openPracticeShop, type PracticeShop } from './practice-shop.ts';
