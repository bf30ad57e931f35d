package org.envalira.web;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.envalira.testing.Needs;

/** One browser for all tests, since it is slow to start. Each has its own cookies and cache. */
final class Chromium {
    private static Browser browser;

    private Chromium() {}

    static synchronized BrowserContext newContext(Browser.NewContextOptions options) {
        if (browser == null) {
            // The shell is the same engine without the windows, and loads a page with half the work.
            Path program = Needs.program("chromium-headless-shell", "chromium");
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(program)
                            .setArgs(List.of(
                                    "--disable-gpu", "--disable-background-networking", "--disable-component-update")));
        }
        return browser.newContext(options);
    }
}
