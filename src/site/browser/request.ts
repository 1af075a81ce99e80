import type { OrderRequest } from '../../domain/online/order-request.ts';
import { whatsAppLink } from '../../domain/online/whatsapp-link.ts';
import { mailLink, smsLink } from '../../ui/manage/shared/contact-links.ts';
import { html, type Html } from '../html.ts';
import { readRequest, requestLink } from '../links/order-links.ts';
import type { PriceList } from '../price-list.ts';
import { byId, copyFrom, draw } from './dom.ts';
import { followLink, refuseOtherShop } from './linked-page.ts';
import { lineInWords, lineList, totalsList } from './order-summary.ts';
import { qrCode } from './qr-code.ts';
import { addToStoredCart, type SiteShop } from './site-shop.ts';
import { keptRequests, SITE_URL } from './visitor-storage.ts';

/** The visitor sends their request from this page. The seller, who opens the same link, copies it from here. */
export function start(shop: SiteShop): Promise<void> {
  return followLink(async (fragment) => {
    const request = readRequest(fragment || (keptRequests.read()[0]?.link ?? ''));
    refuseOtherShop(request, shop.data);
    const prices = await shop.pricesOf(request.lines.map(({ sku }) => sku));
    const link = requestLink(SITE_URL, request);
    const message = messageOf(prices, request, link);
    const kept = keptRequests.read().find(({ id }) => id === request.id);
    const { name } = shop.data.settings;
    const code = qrCode(link, 'This order request as a QR code', 'L');

    draw(
      byId('view'),
      html`<div class="heading"><h1>${kept ? 'Send your order' : 'Order request'}</h1></div>
        <div class="two-columns">
          <div class="fields">
            ${
              kept?.replyLink
                ? html`<p class="notice added">
                    <span>${name} has accepted this order.</span> <a href="${kept.replyLink}">See the reply</a>
                  </p>`
                : html`<p class="notice">
                    <strong>Nothing is ordered yet.</strong> It becomes an order once it is sent to ${name} and they
                    accept it. Their reply says how to pay.
                  </p>`
            }
            <div class="actions">${kept && waysToSend(prices, message, link)}</div>
            <div class="copy">
              <label class="field"
                ><span
                  >${kept ? 'Or copy its link' : 'If you are the seller, copy this and paste it under Receive an order'}</span
                ><input id="link" readonly value="${link}"
              /></label>
              <button class="${kept ? 'button plain' : 'button'}" id="copy">Copy</button>
            </div>
            <p class="soft small" id="copied" role="status"></p>
            ${
              code &&
              html`<figure class="code large">
                ${code}
                <figcaption class="soft small">In person, show this code to the seller.</figcaption>
              </figure>`
            }
          </div>
          <section class="panel">
            <h2>Summary</h2>
            ${lineList(prices, request.lines)}
            ${totalsList(prices, request.totals, { ...shop.data.settings, ships: Boolean(request.address) })}
            ${buyerDetails(request)}
            ${
              kept &&
              html`<p class="soft small">This request is kept on this device, under your cart.</p>
                <div class="controls">
                  ${!kept.replyLink && html`<button class="link" id="change">Change it</button>`}<button
                    class="link"
                    id="forget"
                  >
                    Forget it
                  </button>
                </div>`
            }
          </section>
        </div>`,
    );

    const on = (id: string, deed: () => unknown): void => document.getElementById(id)?.addEventListener('click', deed);
    const forget = (): void => {
      keptRequests.write(keptRequests.read().filter(({ id }) => id !== request.id));
      location.replace(`${SITE_URL}cart/`);
    };
    on('copy', () => copyFrom(byId('link'), byId('copied')));
    // Closing the share sheet without sending is a rejection too.
    on('share', () => navigator.share({ text: message }).catch(() => undefined));
    on('forget', forget);
    on('change', () => {
      putBackInCart(prices, request);
      forget();
    });
  });
}

function messageOf(prices: PriceList, request: OrderRequest, link: string): string {
  const lines = request.lines.map((line) => {
    const { count, name, choices } = lineInWords(prices, line);
    return `${count} ${name}${choices && ` (${choices})`}`;
  });
  const total = `Total: ${prices.format(request.totals.total)}`;
  return [
    `Hello ${prices.shop.settings.name}, I would like to order:`,
    '',
    ...lines,
    total,
    '',
    request.name ?? '',
    link,
  ].join('\n');
}

function waysToSend({ shop }: PriceList, message: string, link: string): Html[] {
  const { email, whatsapp, phone } = shop.contact;
  const receive = `${SITE_URL}../../#/manage/online/receive?${new URLSearchParams({ request: link })}`;
  const ways = [
    shop.isPreview && ['Receive it as the seller', receive],
    email && ['Send by email', mailLink(email, { subject: `Order request for ${shop.settings.name}`, body: message })],
    whatsapp && ['Send by WhatsApp', whatsAppLink(whatsapp, message)],
    phone && ['Send by SMS', smsLink(phone, message)],
  ].flatMap((way) => (way ? [way] : []));
  const look = (at: number): string => (at === 0 ? 'button' : 'button plain');
  return [
    ...ways.map(([label, address], at) => html`<a class="${look(at)}" href="${address}" rel="noreferrer">${label}</a>`),
    ...('share' in navigator
      ? [html`<button class="${look(ways.length)}" id="share">Send with another app</button>`]
      : []),
  ];
}

function buyerDetails({ name, email, phone, address, handover, code, note }: OrderRequest): Html {
  const rows = {
    From: [name, email, phone].filter(Boolean).join(', '),
    Delivery: address?.toString() ?? (handover === 'collect' && 'Collected in person'),
    Code: code && `${code}, not yet taken off`,
    'Customer’s note': note,
  };
  return html`<dl class="details">
    ${Object.entries(rows).map(
      ([label, value]) =>
        value &&
        html`<div>
          <dt>${label}</dt>
          <dd dir="auto">${value}</dd>
        </div>`,
    )}
  </dl>`;
}

function putBackInCart(prices: PriceList, { lines }: OrderRequest): void {
  for (const { amount, ...item } of lines)
    addToStoredCart({ item, name: lineInWords(prices, { amount, ...item }).name });
}
