import type { BrowserContext, Page, Response } from "@playwright/test";

/** Runs in the page. Each frame costs a repaint, and axe would judge a text halfway faded in. */
function skipAnimations(): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync("* { animation-duration: 0s !important; transition-duration: 0s !important }");
  document.adoptedStyleSheets = [sheet];
}

/** A click on a page that is not yet hydrated would be lost. */
async function untilLive(page: Page, response: Response | null): Promise<Response | null> {
  const isAppPage = response?.headers()["content-type"]?.startsWith("text/html");
  if (isAppPage) await page.locator("html[data-live]").waitFor({ state: "attached" });
  return response;
}

/** Has every tab of a context open on what the chain holds, ready for clicks, and at rest. */
export async function steady(context: BrowserContext, indexed: () => Promise<void>): Promise<void> {
  await context.addInitScript(skipAnimations);
  context.on("page", (page) => {
    const [goto, reload] = [page.goto.bind(page), page.reload.bind(page)];
    page.goto = async (...args) => {
      await indexed();
      return untilLive(page, await goto(...args));
    };
    page.reload = async (...args) => untilLive(page, await reload(...args));
  });
}
