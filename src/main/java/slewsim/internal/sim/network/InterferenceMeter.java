package slewsim.internal.sim.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.StatUtils;
import slewsim.internal.delivery.Residual;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.observe.MeasuredInterference;
import slewsim.internal.radio.link.InterferenceMap;
import slewsim.internal.radio.link.LinkBudget;
import slewsim.internal.radio.link.NoiseRise;
import slewsim.internal.radio.link.Source;
import slewsim.internal.sim.user.ActiveUser;

/**
 * What a station has learnt of interference from its earlier frames, as running means: the level at each antenna, the
 * directions that it comes from, and how much of it each user's slots met after combining.
 */
final class InterferenceMeter {
    /** About how many frames a running mean spans. */
    private static final int WINDOW_FRAMES = 8;

    /** The strongest so many directions are kept. */
    private static final int MOST_DIRECTIONS = 48;

    /** A source is passed over if it would add less than this share of the interference even at the pattern's peak. */
    private static final double NEGLIGIBLE = 3e-3;

    /** A user's own slots count this many times as much as the station's others, which stand in while it has had none. */
    private static final double OWN_WEIGHT = 50;

    /** Interference below this share of the noise is too faint to tell a ratio. */
    private static final double FAINT = 0.05;

    /** What a user's slot met after combining, with the mounts as they stood at its end. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Met(ActiveUser user, Residual residual, Orientation[] turned) {}

    /** What slots met, beside the time integral of what the map gave for their pointings. */
    private record Calibration(Residual met, double mapped) {
        static final Calibration NONE = new Calibration(Residual.NONE, 0);

        Calibration plus(double weight, Calibration other) {
            return new Calibration(met.plus(weight, other.met), mapped + weight * other.mapped);
        }
    }

    /** A direction's cell in a grid whose step is half the pattern's finest feature. */
    private record Bin(long x, long y, long z) {}

    private final LinkBudget budget;
    private final double[] levels;
    private final IdentityHashMap<ActiveUser, Calibration> byUser = new IdentityHashMap<>();
    private Calibration overall = Calibration.NONE;
    private List<Source> directions = List.of();
    private InterferenceMap map;
    private long frames;

    InterferenceMeter(LinkBudget budget) {
        this.budget = budget;
        this.levels = new double[budget.mounted().mounts()];
        this.map = new InterferenceMap(budget, List.of());
    }

    /** Takes in a frame: each mount's mean level, where that came from, and what the slots met. */
    void add(double[] frameLevels, List<Source> sources, List<Met> slots) {
        double fresh = 1.0 / Math.min(++frames, WINDOW_FRAMES);
        Arrays.setAll(levels, k -> levels[k] + fresh * (frameLevels[k] - levels[k]));
        Map<Bin, Source> bins = new LinkedHashMap<>();
        directions.forEach(source -> put(bins, source.times(1 - fresh)));
        double least = NEGLIGIBLE * StatUtils.mean(frameLevels);
        for (Source source : sources) {
            if (source.peak() >= least) {
                put(bins, source.times(fresh));
            }
        }
        directions = bins.values().stream()
                .sorted(Comparator.comparingDouble(Source::peak).reversed())
                .limit(MOST_DIRECTIONS)
                .toList();
        map = new InterferenceMap(budget, directions);

        double kept = 1 - 1.0 / WINDOW_FRAMES;
        overall = Calibration.NONE.plus(kept, overall);
        byUser.replaceAll((user, before) -> Calibration.NONE.plus(kept, before));
        slots.forEach(this::calibrate);
        byUser.entrySet()
                .removeIf(own -> own.getKey().gone() || own.getValue().met().seconds() < Double.MIN_NORMAL);
    }

    MeasuredInterference measured() {
        return new MeasuredInterference(Arrays.stream(levels).boxed().toList(), map);
    }

    /** The rise to plan a user's slot for: at the pointings that it has had, the level that it met. */
    NoiseRise riseFor(ActiveUser user) {
        Calibration known = overall.plus(OWN_WEIGHT, byUser.getOrDefault(user, Calibration.NONE));
        double seconds = known.met().seconds();
        return new NoiseRise(
                map,
                seconds < Double.MIN_NORMAL ? 1 : (FAINT + known.met().level()) / (FAINT + known.mapped() / seconds));
    }

    private void calibrate(Met slot) {
        double mapped = 0;
        for (int k = 0; k < levels.length; k++) {
            mapped += map.level(k, slot.turned()[k]) / levels.length;
        }
        Calibration one =
                new Calibration(slot.residual(), mapped * slot.residual().seconds());
        overall = overall.plus(1, one);
        byUser.merge(slot.user(), one, (before, added) -> before.plus(1, added));
    }

    private void put(Map<Bin, Source> bins, Source source) {
        if (source.peak() > 1e-30) {
            Vector3D steps =
                    source.direction().scalarMultiply(2 / budget.pattern().featureRad());
            bins.merge(
                    new Bin(Math.round(steps.getX()), Math.round(steps.getY()), Math.round(steps.getZ())),
                    source,
                    Source::plus);
        }
    }
}
