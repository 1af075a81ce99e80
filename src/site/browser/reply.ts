import type { OrderReply } from '../../domain/online/order-reply.ts';
import { accountFingerprint } from '../../domain/online/published.ts';
import { paymentCodes, type PaymentCode } from '../../domain/payment-codes/payment-codes.ts';
import { formatDay } from '../../domain/shared/calendar.ts';
import { html, type Content, type Html } from '../html.ts';
import { readReply, readRequest, replyLink } from '../links/order-links.ts';
import type { PriceList } from '../price-list.ts';
import { byId, copyFrom, draw } from './dom.ts';
import { followLink, refuseOtherShop } from './linked-page.ts';
import { lineList, totalsList } from './order-summary.ts';
import { qrCode } from './qr-code.ts';
import { changesInReply } from './reply-changes.ts';
import type { SiteShop } from './site-shop.ts';
import { keptRequests, SITE_URL } from './visitor-storage.ts';

const SCHEMES: Record<string, { name: string; how: string; open?: string }> = {
  epc: { name: 'Bank transfer', how: 'Scan with your bank’s app, or use the details below.' },
  pix: { name: 'Pix', how: 'Scan with your bank’s app, or copy the code below.' },
  upi: { name: 'UPI', how: 'Scan with any UPI app.', open: 'Open a UPI app' },
  link: { name: 'Payment link', how: 'Scan with a phone’s camera.', open: 'Open the payment page' },
};

export function start(shop: SiteShop): Promise<void> {
  byId('view').addEventListener('click', ({ target }) => {
    const button = (target as Element).closest<HTMLElement>('[data-copies]');
    if (button) void copyFrom(byId(button.dataset.copies!), byId('copied'));
  });
  return followLink(async (fragment) => {
    const reply = readReply(fragment);
    refuseOtherShop(reply, shop.data);
    const asked = keptRequests.read().find(({ id }) => id === reply.request);
    const request = asked && readRequest(asked.link);
    const prices = await shop.pricesOf([...reply.lines, ...(request?.lines ?? [])].map(({ sku }) => sku));
    const changes = request ? changesInReply(prices, request, reply) : [];
    const answer = { replyLink: replyLink(SITE_URL, reply), total: prices.format(reply.totals.total) };
    keptRequests.write(keptRequests.read().map((kept) => (kept.id === reply.request ? { ...kept, ...answer } : kept)));
    draw(
      byId('view'),
      html`<div class="heading">
          <h1>Your order is accepted</h1>
          <p class="soft">${reply.reference}</p>
        </div>
        <div class="two-columns">
          <section class="fields">
            ${changes.length > 0 && html`<p class="notice"><strong>It differs from your request.</strong> ${changes.join(' ')}</p>`}
            ${whatNext(prices, reply)}
          </section>
          <section class="panel">
            <h2>Summary</h2>
            ${lineList(prices, reply.lines)}
            ${totalsList(prices, reply.totals, { ships: false, pricesIncludeTax: reply.pricesIncludeTax })}
          </section>
        </div>`,
    );
  });
}

function whatNext(prices: PriceList, reply: OrderReply): Html {
  const { pay, due, lapsesOn } = reply;
  const { settings, contact, payTo } = prices.shop;
  const askFirst = (reason: string): Html =>
    html`<h2>Ask before you pay</h2>
      <p class="notice">${reason} Please contact ${settings.name}.</p>`;
  if (pay === 'paid')
    return html`<h2>There is nothing to pay</h2>
      <p>Thank you for your order.</p>`;
  if (lapsesOn && lapsesOn < prices.now.day) {
    return askFirst(`This order was held until ${formatDay(lapsesOn)}. If you have not paid yet, it may have lapsed.`);
  }
  const held = lapsesOn && html`<p class="soft">We hold your order until ${formatDay(lapsesOn)}.</p>`;
  if (pay === 'collection')
    return html`<h2>Pay ${prices.format(due)} when you collect</h2>
      ${text(contact.collection)}${held}`;
  if (!payTo || reply.account !== accountFingerprint(payTo)) {
    return askFirst('This reply was written for other payment details than this site has.');
  }
  // Who is paid comes from the site's own files. The link gives only the amount and the reference.
  const codes = paymentCodes({ name: settings.name, payTo }, { amount: due, reference: reply.reference });
  const details = {
    To: payTo.name || settings.name,
    IBAN: payTo.iban.replace(/.{4}(?!$)/g, '$& '),
    BIC: payTo.bic,
    'Pix Copia e Cola': codes.find(({ scheme }) => scheme === 'pix')?.text,
    Amount: prices.format(due),
    Reference: reply.reference,
  };
  const isUnexplained = codes.length === 0 && !payTo.iban && !contact.howToPay;
  return html`<h2>Please pay ${prices.format(due)}</h2>
    ${held}${codes.map(codeHtml)}${text(contact.howToPay)}
    ${isUnexplained && html`<p>Ask ${settings.name} for their account details.</p>`}
    <dl class="details">
      ${Object.entries(details).map(([label, value], at) => value && detail(label, value, `detail-${at}`))}
    </dl>
    <p class="soft small" id="copied" role="status"></p>
    <p class="soft small">This page cannot see your payment arrive. If you have paid already, do not pay again.</p>`;
}

const text = (words: string): Content => words && html`<p class="typed" dir="auto">${words}</p>`;

/** A phone cannot scan its own screen, so whatever a bank's app asks for can be copied. */
function detail(label: string, value: string, id: string): Html {
  return html`<div>
    <dt>${label}</dt>
    <dd class="copyable">
      <span id="${id}">${value}</span>
      <button class="link" data-copies="${id}" aria-label="Copy: ${label}">Copy</button>
    </dd>
  </div>`;
}

function codeHtml({ scheme, text: code }: PaymentCode): Html {
  const { name, how, open } = SCHEMES[scheme]!;
  return html`<figure class="code">
      ${qrCode(code, `Payment code: ${name}`, 'M')}
      <figcaption class="soft small">${how}</figcaption>
    </figure>
    ${open && html`<a class="button" href="${code}" rel="noreferrer">${open}</a>`}`;
}
