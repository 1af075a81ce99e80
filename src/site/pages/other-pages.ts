import { OWN_PAGES } from '../../domain/online/site-settings.ts';
import { html, type Content, type Html } from '../html.ts';
import { excerptOf, paragraphs } from './description.ts';
import { ownPagesOf, type Page, type Site } from './frame.ts';
import { sortForm } from './list-pages.ts';

const needsScript = (what: string): Html =>
  html`<noscript><p class="notice">${what} needs JavaScript. Switch it on, and load this page again.</p></noscript>`;

export function ownPages({ words }: Site): Page[] {
  return ownPagesOf(words).map((name) => ({
    path: `${name}/`,
    kind: 'text',
    title: OWN_PAGES[name],
    description: excerptOf(words[name].replace(/^# /gm, ''), 160),
    body: () =>
      html`<article class="narrow prose">
        <h1>${OWN_PAGES[name]}</h1>
        ${paragraphs(words[name], true)}
      </article>`,
  }));
}

const notice = (path: string, title: string, text: string): Page => ({
  path,
  kind: 'text',
  title,
  isPersonal: true,
  body: ({ root }) =>
    html`<div class="narrow empty">
      <h1>${title}</h1>
      <p class="soft">${text}</p>
      <a class="button" href="${root}">See the shop</a>
    </div>`,
});

export const MISSING_PAGE = notice('', 'This page is not here', 'It may have been a product that we no longer sell.');

export const OFFLINE_PAGE = notice(
  'offline/',
  'You are offline',
  'This page is not stored on your device yet. Those that you have seen still open.',
);

/** The pages that the script fills in. */
export function scriptedPages(site: Site): Page[] {
  const page = (kind: Page['kind'], title: string, body: Page['body']): Page => ({
    path: `${kind}/`,
    kind,
    title,
    isPersonal: true,
    body,
  });
  const shell = (title: string) => (): Html =>
    html`<div class="wide" id="view">
      <div class="heading"><h1>${title}</h1></div>
      ${needsScript('This page')}
    </div>`;
  return [
    page(
      'search',
      'Search',
      ({ root }) =>
        html`<section class="wide">
          <div class="heading">
            <h1>Search</h1>
            <p class="soft" id="count" role="status"></p>
            ${sortForm(root)}
          </div>
          <div id="view">${needsScript('Searching')}</div>
        </section>`,
    ),
    page(
      'cart',
      'Your cart',
      ({ root }) =>
        html`<div class="wide">
          <div class="heading"><h1>Your cart</h1></div>
          <div class="two-columns">
            <div>
              <div id="view">${needsScript('The cart')}</div>
              <div id="totals" aria-live="polite"></div>
            </div>
            ${checkoutForm(site, root)}
          </div>
          <div id="requests"></div>
        </div>`,
    ),
    page('request', 'Order request', shell('Order request')),
    page('reply', 'Your order', shell('Your order')),
  ];
}

function field(label: string, name: string, autocomplete: string, { type = 'text', isOptional = false } = {}): Html {
  return html`<label class="field"
    ><span>${label}${isOptional && html` <span class="soft">(optional)</span>`}</span
    ><input name="${name}" type="${type}" autocomplete="${autocomplete}"
  /></label>`;
}

/** It is part of the page and is never drawn again, so that a change to the cart loses nothing that was typed. */
function checkoutForm({ words, prices }: Site, root: string): Html {
  const { shipping, offerCollection } = prices.shop.settings;
  const optional = { isOptional: true };
  const way = (value: string, label: string, isFirst: boolean): Content =>
    html`<label class="chip"
      ><input type="radio" name="handover" value="${value}" ${isFirst && 'checked'} />${label}</label
    >`;
  const read = ownPagesOf(words).filter((name) => name !== 'legal');
  return html`<form class="panel" id="checkout" method="post" novalidate hidden>
    <h2>Your details</h2>
    ${field('Full name', 'name', 'name')} ${field('Email', 'email', 'email', { type: 'email' })}
    ${field('Phone', 'phone', 'tel', { type: 'tel', ...optional })}
    <fieldset id="handover">
      <legend>Delivery</legend>
      <div class="chips">
        ${shipping !== 'collection' && way('ship', 'Ship it to me', true)}
        ${(shipping === 'collection' || offerCollection) && way('collect', 'I will collect it', shipping === 'collection')}
      </div>
    </fieldset>
    <p class="soft" id="collection" dir="auto">${words.collection}</p>
    <div class="fields" id="address">
      ${field('Street address', 'line1', 'address-line1')} ${field('Second line', 'line2', 'address-line2', optional)}
      <div class="pair">
        ${field('Town or city', 'city', 'address-level2')} ${field('Postcode', 'postcode', 'postal-code')}
      </div>
      <div class="pair">
        ${field('Region', 'state', 'address-level1', optional)}
        <label class="field"
          ><span>Country</span
          ><select name="country" autocomplete="country"></select
        ></label>
      </div>
    </div>
    <details>
      <summary>Add a discount code or a note</summary>
      <div class="fields">
        ${field('Discount code', 'code', 'off')}
        <p class="soft small">We check the code when we confirm your order, and take it off then.</p>
        <label class="field"><span>Note</span><textarea name="note" rows="3" maxlength="300"></textarea></label>
      </div>
    </details>

    <div id="outcome" role="alert"></div>
    <button class="button" id="send">Review and send</button>
    <p class="soft small">
      You pay nothing now. Next, you send us this order as a message.
      ${read.length > 0 && html`Please read: ${read.map((name, at) => html`${at > 0 && ', '}<a href="${root}${name}/">${OWN_PAGES[name]}</a>`)}.`}
    </p>
  </form>`;
}
