package slewsim.internal.report.run;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import slewsim.internal.results.store.Json;

/**
 * What a run's table of users holds: totals for the first {@value #MOST_LISTED} users to appear, and the rate over time
 * for as many of the first as fit in a page.
 */
final class UserSeries {
    private static final int MOST_LISTED = 2000;
    private static final int MOST_CHARTED = 400;
    private static final int MOST_BINS_IN_ALL = 80_000;

    /** One user. The totals leave out the warm-up. */
    static final class Tally {
        final String id;
        long frames;
        long servedFrames;
        double presentS;
        double bits;

        @Nullable
        Series rate;

        private Tally(String id) {
            this.id = id;
        }

        /** Over the time that it took part; NaN if there is none. */
        double meanRateBps() {
            return bits / presentS;
        }

        Json toJson() {
            return new Json()
                    .with("id", id)
                    .with("frames", frames)
                    .with("servedFrames", servedFrames)
                    .with("meanRate", meanRateBps())
                    .with("rate", Optional.ofNullable(rate).map(Series::toJson));
        }
    }

    private final long step;
    private final long warmupFrames;
    private final Map<String, Tally> listed = new LinkedHashMap<>();
    private final Set<String> ids = new HashSet<>();
    private final Deque<Tally> charted = new ArrayDeque<>();
    private long bins;
    private long frame;

    private UserSeries(long step, long warmupFrames) {
        this.step = step;
        this.warmupFrames = warmupFrames;
    }

    static UserSeries read(Path file, FrameSeries run, long warmupFrames) {
        long binsEach = MOST_BINS_IN_ALL / Math.min(Math.max(1, run.mostUsers()), MOST_CHARTED);
        long step = Math.max(run.step(), Series.stepFor(run.frames(), binsEach));
        UserSeries users = new UserSeries(step, warmupFrames);
        SavedRow.read(file, run.userRows(), row -> users.add(row, run.frames() - 1));
        return users;
    }

    /** How many frames a bin has. */
    long step() {
        return step;
    }

    /** How many users there are in all. */
    int count() {
        return ids.size();
    }

    List<Tally> listed() {
        return List.copyOf(listed.values());
    }

    private void add(SavedRow row, long lastFrame) {
        frame = row.frame(frame, lastFrame);
        String id = row.text("user");
        if (ids.add(id) && listed.size() < MOST_LISTED) {
            admit(new Tally(id));
        }
        Tally user = listed.get(id);
        if (user == null) {
            return;
        }
        double bits = row.number("bits");
        double presentS = row.number("present_s");
        if (frame >= warmupFrames) {
            user.frames++;
            user.servedFrames += row.number("slot_s") > 0 ? 1 : 0;
            user.presentS += presentS;
            user.bits += bits;
        }
        if (user.rate != null) {
            chart(user.rate, bits, presentS);
        }
    }

    private void admit(Tally user) {
        if (charted.size() == listed.size() && charted.size() < MOST_CHARTED) {
            user.rate = new Series(step);
            charted.addLast(user);
        }
        listed.put(user.id, user);
    }

    /** Adds a frame's rate over the time present, and gives up the latest users' series if there is no room for it. */
    private void chart(Series rate, double bits, double presentS) {
        bins -= rate.bins().size();
        rate.add(frame, bits / presentS, presentS);
        bins += rate.bins().size();
        while (bins > MOST_BINS_IN_ALL) {
            Tally latest = charted.removeLast();
            bins -= Objects.requireNonNull(latest.rate).bins().size();
            latest.rate = null;
        }
    }
}
