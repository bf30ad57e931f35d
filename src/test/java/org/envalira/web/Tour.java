package org.envalira.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.args.AxeRunOptions;
import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.Rule;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.envalira.testing.RunningApplication;

/** A person in Chromium. Every page that they act on is checked with axe, at a phone's width, and for script errors. */
public final class Tour implements AutoCloseable {
    private static final int PHONE = 360;
    private static final int WIDE = 1280;

    /** The kinds of page that any tour has checked, in each language. */
    private static final Set<String> CHECKED = new HashSet<>();

    private final List<String> errors = new CopyOnWriteArrayList<>();
    private final String language;
    private final boolean scripts;
    private final Page page;
    private int clicks;

    public Tour(RunningApplication application, boolean scripts) {
        this(application, scripts, "en-GB");
    }

    public Tour(RunningApplication application, boolean scripts, String language) {
        this.scripts = scripts;
        this.language = language;
        page = Chromium.newContext(new Browser.NewContextOptions()
                        .setBaseURL(application.address())
                        .setLocale(language)
                        .setJavaScriptEnabled(scripts)
                        .setViewportSize(WIDE, 800))
                .newPage();
        page.setDefaultTimeout(20_000);
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                errors.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().matches("(data:|http://(localhost|127\\.0\\.0\\.1):).*")) {
                errors.add("asked " + request.url());
            }
        });
    }

    public Page page() {
        return page;
    }

    public Tour go(String path) {
        page.navigate(path);
        return this;
    }

    /** In the demo, such as "handler anfr". */
    public Tour signInAs(String who) {
        go("/sign-in").check();
        page.click("main button[value='" + who + "']");
        return this;
    }

    public Tour switchTo(String party) {
        page.getByText("Switch party").click();
        page.locator(".demo-bar")
                .getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(party).setExact(true))
                .click();
        return this;
    }

    /** A button or a link in the page's main part. */
    public Tour press(String name) {
        check();
        clicks++;
        Locator main = page.locator("main");
        main.getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(name).setExact(true))
                .or(main.getByRole(
                        AriaRole.LINK,
                        new Locator.GetByRoleOptions().setName(name).setExact(true)))
                .first()
                .click();
        return this;
    }

    /** A link in the header. */
    public Tour open(String name) {
        clicks++;
        page.locator("header")
                .getByRole(
                        AriaRole.LINK,
                        new Locator.GetByRoleOptions().setName(name).setExact(true))
                .first()
                .click();
        return this;
    }

    /** In the queue, which is where signing in leads. */
    public Tour takeUp(String reference) {
        check();
        clicks++;
        page.locator(".queue > li")
                .filter(new Locator.FilterOptions().setHasText(reference))
                .locator(".task")
                .first()
                .click();
        return this;
    }

    /** Since this was last asked. Choosing a file counts as one; signing in and typing do not count. */
    public int clicks() {
        int counted = clicks;
        clicks = 0;
        return counted;
    }

    public Tour unfold(String summary) {
        clicks++;
        page.locator("main summary").getByText(summary).first().click();
        return this;
    }

    public Tour type(String field, String text) {
        page.fill("main [name='" + field + "']", text);
        return this;
    }

    public Tour pick(String field, String value) {
        clicks++;
        page.selectOption("main [name='" + field + "']", value);
        return this;
    }

    /** Presses Tab until the focus is on what has this text or name, then a key. */
    public Tour key(String target, String key) {
        check();
        for (int presses = 0;
                !(Boolean) page.evaluate(
                        "name => [document.activeElement.name, (document.activeElement.labels?.[0] ?? document.activeElement).innerText.trim()].includes(name)",
                        target);
                presses++) {
            assertThat(presses).as("Tab reaches " + target).isLessThan(90);
            page.keyboard().press("Tab");
        }
        page.keyboard().press(key);
        return this;
    }

    public Tour keyIn(String field, String text) {
        key(field, "End").page().keyboard().type(text);
        return this;
    }

    public Tour tick(String label) {
        clicks++;
        page.locator("main").getByLabel(label).first().check();
        return this;
    }

    public Tour choose(String name, byte[] content) {
        clicks++;
        page.waitForLoadState();
        Runnable choose = () -> page.setInputFiles("#file", new FilePayload(name, "application/octet-stream", content));
        if (scripts && page.locator("[data-read-at-once]").count() > 0) {
            page.evaluate("document.body.dataset.beforeReading = ''");
            choose.run();
            page.locator("body:not([data-before-reading])").waitFor();
        } else {
            choose.run();
        }
        return this;
    }

    /** Drops files, each of which holds its own name. */
    public Tour drop(String... names) {
        page.waitForLoadState();
        page.evaluate("""
        names => {
          const dataTransfer = new DataTransfer();
          names.forEach(name => dataTransfer.items.add(new File([name], name)));
          document.querySelector('.drop').dispatchEvent(new DragEvent('drop', { dataTransfer }));
        }""", List.of(names));
        return this;
    }

    /** Drops a file on the page's heading. */
    public Tour dropAnywhere(String name, byte[] content) {
        check();
        clicks++;
        page.evaluate("""
                ([name, text]) => {
                  const dataTransfer = new DataTransfer();
                  dataTransfer.items.add(new File([text], name));
                  document.body.dataset.beforeReading = '';
                  document.querySelector('h1').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
                }""", List.of(name, new String(content, UTF_8)));
        page.locator("body:not([data-before-reading])").waitFor();
        return this;
    }

    public Tour sees(String... texts) {
        for (String text : texts) {
            PlaywrightAssertions.assertThat(page.locator("main"))
                    .containsText(text, new LocatorAssertions.ContainsTextOptions().setTimeout(20_000));
        }
        return check();
    }

    public String text() {
        return page.locator("main").innerText();
    }

    public Tour check() {
        page.waitForLoadState();
        assertThat(page.content()).as("a message is missing").doesNotContainPattern("\\?\\?[a-z]");
        if (scripts
                && CHECKED.add(language
                        + page.url().replaceAll("^http://[^/]+|=[^&]*|[\\w-]{36,}|[A-Z]{2}-[\\d-]+", "")
                        + page.locator("main h2, .problems").count())) {
            assertThat(violations())
                    .extracting(
                            rule -> rule.getId() + " " + rule.getNodes().get(0).getHtml())
                    .as(page.url())
                    .isEmpty();
            page.setViewportSize(PHONE, 800);
            assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                    .as("the width of " + page.url())
                    .isLessThanOrEqualTo(PHONE);
            page.setViewportSize(WIDE, 800);
        }
        assertThat(errors).isEmpty();
        return this;
    }

    private List<Rule> violations() {
        AxeRunOptions options = new AxeRunOptions();
        options.setResultTypes(List.of("violations"));
        // The other mode opens a second tab for each check, to join the results of frames; no page has frames.
        return new AxeBuilder(page)
                .setLegacyMode(true)
                .options(options)
                .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"))
                .analyze()
                .getViolations();
    }

    @Override
    public void close() {
        page.context().close();
    }
}
