package slewsim.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;

/** Gestures on a touch screen, of which Playwright itself has only the tap. */
final class Fingers {
    private static final int STEPS = 8;
    private static final int REST_MS = 200;

    /** A finger's way, from one share of an element's width to another, and some pixels down. */
    record Stroke(double from, double to, double downPx) {}

    private Fingers() {}

    /** Moves a finger for each stroke, all at once, starting half-way down the element. */
    static void move(Locator element, Stroke... strokes) {
        SystemBrowser.needsChromium("fingers");
        element.evaluate("element => element.scrollIntoView({ block: 'center' })");
        SystemBrowser.settle(element.page());
        BoundingBox box = element.boundingBox();
        CDPSession session = element.page().context().newCDPSession(element.page());
        for (int step = 0; step <= STEPS; step++) {
            double done = (double) step / STEPS;
            JsonArray points = new JsonArray();
            for (Stroke stroke : strokes) {
                JsonObject point = new JsonObject();
                point.addProperty("id", points.size());
                point.addProperty("x", box.x + box.width * (stroke.from() + done * (stroke.to() - stroke.from())));
                point.addProperty("y", box.y + box.height / 2 + done * stroke.downPx());
                points.add(point);
            }
            send(session, step == 0 ? "touchStart" : "touchMove", points);
        }
        // Fingers that lift while they move start a fling, and the next tap would only stop that.
        element.page().waitForTimeout(REST_MS);
        send(session, "touchEnd", new JsonArray());
        session.detach();
        SystemBrowser.settle(element.page());
    }

    private static void send(CDPSession session, String type, JsonArray points) {
        JsonObject event = new JsonObject();
        event.addProperty("type", type);
        event.add("touchPoints", points);
        session.send("Input.dispatchTouchEvent", event);
    }
}
