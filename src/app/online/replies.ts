import { OrderReply } from '../../domain/online/order-reply.ts';
import { isFromPreview } from '../../domain/online/order-request.ts';
import { accountFingerprint } from '../../domain/online/published.ts';
import { nameWithChoices } from '../../domain/pricing/line-words.ts';
import { formatDay } from '../../domain/shared/calendar.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import type { ShopContext } from '../shop-context.ts';
import { loadSiteSettings, PUBLICATION, siteIdOf } from './site-documents.ts';

export interface ReplyMessage {
  readonly link: string;
  readonly subject: string;
  /** It ends with the link. */
  readonly body: string;
  /** The request came from the preview, so the link opens on this device only. */
  readonly isPreview: boolean;
}

export class PublishFirst extends NotAllowed {
  override name = 'PublishFirst';
}

/** The message that tells a visitor that their request is accepted, and how to pay. */
export async function replyTo(context: ShopContext, orderId: string): Promise<ReplyMessage> {
  const tools = await context.siteTools();
  return context.store.read(async (books) => {
    const { name, payTo } = books.settings;
    const [order, site, last] = await Promise.all([
      books.orders.get(orderId),
      loadSiteSettings(books),
      books.documents.get(PUBLICATION),
    ]);
    const reply = OrderReply.to(order, {
      shop: last?.siteId ?? (await siteIdOf(books)),
      account: accountFingerprint(payTo),
    });
    const isPreview = isFromPreview(reply.request);
    const url = isPreview ? tools.previewUrl : last?.url || site.url;
    if (!url)
      throw new PublishFirst(
        'A reply opens on your site, and this shop does not know its address. Enter it under Web shop.',
      );
    if (!isPreview && reply.pay === 'transfer' && last && last.account !== reply.account) {
      throw new PublishFirst(
        'Your site still names the account that you had before. Publish again, and then send the reply.',
      );
    }
    const link = tools.replyLink(url, reply);
    const body = [
      `Thank you. ${name} has accepted your order ${reply.reference}:`,
      ...order.quote.lines.map((line) => `${line.quantity} × ${nameWithChoices(line)}`),
      `Total: ${reply.totals.total}`,
      '',
      whatNext(reply),
      link,
    ].join('\n');
    return { link, isPreview, subject: `Your order from ${name}`, body };
  });
}

function whatNext({ pay, due, lapsesOn }: OrderReply): string {
  const by = lapsesOn ? ` by ${formatDay(lapsesOn)}` : '';
  return {
    transfer: `Please pay ${due}${by}. This link shows how:`,
    collection: `Please collect it${by}, and pay ${due} when you do. Your order is here:`,
    paid: 'There is nothing to pay. Your order is here:',
  }[pay];
}
