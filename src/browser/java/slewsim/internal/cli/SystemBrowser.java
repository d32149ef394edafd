package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The system's Chromium, for a class of tests, or its Firefox with {@code -Dbrowser=firefox}. A test fails if a page
 * logs anything, throws, or asks for anything.
 */
final class SystemBrowser implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
    static final int WIDE = 1200;
    static final int NARROW = 375;

    private static final boolean FIREFOX = "firefox".equals(System.getProperty("browser"));

    /** Back then loads a page anew, as it does in Playwright's Chromium. */
    private static final Map<String, Object> WITHOUT_PAGE_CACHE = Map.of("browser.sessionhistory.max_total_viewers", 0);

    /** Has each canvas remember what was last written on it, and how far left each text starts. */
    private static final String REMEMBER_TEXTS = """
            const { clearRect, fillText } = CanvasRenderingContext2D.prototype;
            Object.assign(CanvasRenderingContext2D.prototype, {
              clearRect(...box) {
                this.canvas.texts = [];
                clearRect.apply(this, box);
              },
              fillText(text, x, y) {
                const left = x - this.measureText(text).width;
                const onAxis = this.textAlign === "right" && this.textBaseline === "middle";
                this.canvas.texts.push({ text, left, onAxis });
                fillText.call(this, text, x, y);
              },
            });
            """;

    private final List<String> complaints = new ArrayList<>();
    private final List<Page> pages = new ArrayList<>();
    private Playwright playwright;
    private Browser browser;

    @Override
    public void beforeAll(ExtensionContext context) {
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        BrowserType.LaunchOptions options = new BrowserType.LaunchOptions();
        // The channel moz-firefox drives a stock Firefox, through WebDriver BiDi.
        browser = FIREFOX
                ? playwright
                        .firefox()
                        .launch(options.setChannel("moz-firefox")
                                .setFirefoxUserPrefs(WITHOUT_PAGE_CACHE)
                                .setExecutablePath(program("firefox", "firefox-esr")))
                : playwright.chromium().launch(options.setExecutablePath(program("chromium", "chromium-browser")));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        pages.forEach(Page::close);
        pages.clear();
        List<String> heard = List.copyOf(complaints);
        complaints.clear();
        assertThat(heard).isEmpty();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (playwright != null) {
            playwright.close();
        }
    }

    /** Opens a folder's report, offline. */
    Page open(Path results, int width) {
        return open(results, new Browser.NewPageOptions().setViewportSize(width, 900));
    }

    /** The same on a small screen that is touched. */
    Page openOnPhone(Path results) {
        return open(
                results,
                new Browser.NewPageOptions()
                        .setViewportSize(NARROW, 700)
                        .setIsMobile(true)
                        .setHasTouch(true));
    }

    private Page open(Path results, Browser.NewPageOptions options) {
        String address = results.resolve("report.html").toUri().toString();
        Page page = browser.newPage(options.setOffline(true));
        page.addInitScript(REMEMBER_TEXTS);
        pages.add(page);
        page.onConsoleMessage(message -> complaints.add("console: " + message.text()));
        page.onPageError(complaints::add);
        page.onRequest(request -> {
            if (!request.url().startsWith(address)) {
                complaints.add("request: " + request.url());
            }
        });
        page.navigate(address);
        assertThat(complaints).isEmpty();
        return page;
    }

    /** Skips the rest of a test in Firefox, whose driver cannot make up this kind of input or output. */
    static void needsChromium(String what) {
        assumeFalse(FIREFOX, "Playwright cannot emulate " + what + " in Firefox");
    }

    /** Types a number over the replay's frame. */
    static void typeFrame(Page page, int frame) {
        page.press("#frame", "ControlOrMeta+a");
        page.keyboard().type(frame + "\n");
    }

    /** Goes to another page and back, once the address holds {@code kept}. */
    static void leaveAndReturn(Page page, String kept) {
        page.waitForCondition(() -> page.url().contains(kept));
        page.navigate("about:blank");
        page.goBack();
    }

    /** Waits until what has changed is drawn. */
    static void settle(Page page) {
        page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
    }

    /** The plotting area of the chart with this in its heading. */
    static Locator area(Page page, String title) {
        return page.locator(".chart[aria-label*=\"" + title + "\"] .u-over").first();
    }

    /** The numbers on the y axis of a plotting area, none of which may be cut off. */
    static List<Double> ticks(Locator area) {
        settle(area.page());
        List<?> labels = (List<?>) area.evaluate("""
                area => area.parentElement.querySelector("canvas").texts
                  .filter(({ text, onAxis }) => onAxis && text)
                  .map(({ text, left }) => (left < 0 ? `cut off: ${text}` : text.replace("−", "-")))
                """);
        return labels.stream().map(label -> Double.valueOf((String) label)).toList();
    }

    /** The unrounded value behind one of the page's readings. */
    static double reading(Locator within, String name) {
        return Double.parseDouble(
                within.locator("output[data-name='" + name + "']").getAttribute("data-value"));
    }

    /** Checks that nothing sticks out sideways, and saves a picture under {@code target/screenshots}. */
    static void assertFits(Page page, String picture) {
        page.waitForCondition(() -> (Boolean) page.evaluate("document.documentElement.scrollWidth <= innerWidth"));
        page.evaluate("scrollTo(0, 0)");
        page.screenshot(new Page.ScreenshotOptions()
                .setFullPage(true)
                .setPath(Path.of("target/screenshots", picture + ".png")));
    }

    private static Path program(String... names) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("these tests need " + names[0] + " on PATH"));
    }
}
