import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchOptions } from './chromium.ts';
import { confine, LAPTOP, serveSite, shopIsReady } from './site.ts';

/**
 * Gives a test file a browser and a server. Each `visit` is a new person with empty storage; `visit.site` is the
 * server. A test fails if one of its pages throws an uncaught error.
 */
export function useBrowser(extraArgs = []) {
  let browser;
  let contexts = [];
  let crashes = [];

  async function visit(route = '#/', options = {}) {
    const context = await browser.newContext({ viewport: LAPTOP, locale: 'en-US', timezoneId: 'UTC', ...options });
    contexts.push(context);
    context.setDefaultTimeout(45_000);
    context.on('weberror', (problem) => crashes.push(problem.error().stack));
    const foreignRequests = await confine(context, visit.site.origin);
    const newTab = async (tabRoute = '#/') => {
      const page = await context.newPage();
      await page.goto(visit.site.url + tabRoute);
      await shopIsReady(page);
      return page;
    };
    return { page: await newTab(route), context, newTab, foreignRequests };
  }

  beforeAll(async () => {
    const usual = launchOptions();
    const launching = chromium.launch({ ...usual, args: [...usual.args, ...extraArgs] });
    [browser, visit.site] = await Promise.all([launching, serveSite()]);
  });
  afterEach(async () => {
    const seen = crashes;
    await Promise.all(contexts.map((context) => context.close()));
    [contexts, crashes] = [[], []];
    expect(seen).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    visit.site?.close();
  });
  return visit;
}
