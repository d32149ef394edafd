package slewsim.internal.sim.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import slewsim.internal.delivery.Reception.Residual;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.observe.FrameObservation.MeasuredInterference;
import slewsim.internal.radio.link.InterferenceMap;
import slewsim.internal.radio.link.NoiseRise;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.internal.radio.link.Source;
import slewsim.internal.sim.user.ActiveUser;

/**
 * What a station has learnt of interference from its earlier frames, as running means: the level at each antenna, the
 * directions that it comes from, and how much of it each user's slots met after combining.
 */
final class InterferenceMeter {

    /** A source is passed over if it would add less than this share of the interference even at the pattern's peak. */
    private static final double NEGLIGIBLE = 3e-3;

    /** A user's own slots count this many times as much as the station's others, which stand in while it has had none. */
    private static final double OWN_WEIGHT = 50;

    /** Interference below this share of the noise is too faint to tell a ratio. */
    private static final double FAINT = 0.05;

    /** Power that came from one user or, without one, from far users. */
    record Heard(@Nullable ActiveUser user, Source source) {}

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

    /** A user is told apart from others in its direction, since it may be handed over to this station. */
    private record Origin(@Nullable ActiveUser user, Bin bin) {}

    private final ReceiveArray receiveArray;
    private final NetworkSpec.Memory memory;
    private final double[] levels;
    private final IdentityHashMap<ActiveUser, Calibration> byUser = new IdentityHashMap<>();
    private Calibration overall = Calibration.NONE;
    private final Map<Origin, Source> heard = new LinkedHashMap<>();
    private InterferenceMap map;
    private long frames;

    InterferenceMeter(ReceiveArray receiveArray, NetworkSpec.Memory memory) {
        this.memory = memory;
        this.receiveArray = receiveArray;
        this.levels = new double[receiveArray.mounted().mounts()];
        this.map = new InterferenceMap(receiveArray, List.of());
    }

    /** Takes in a frame: each mount's mean level, where that came from, and what the slots met. */
    void add(double[] frameLevels, List<Heard> arrivals, List<Met> slots) {
        double fresh = 1.0 / Math.min(++frames, memory.frames());
        Arrays.setAll(levels, k -> levels[k] + fresh * (frameLevels[k] - levels[k]));
        heard.replaceAll((origin, source) -> source.times(1 - fresh));
        double least = Math.max(1e-30, NEGLIGIBLE * StatUtils.mean(levels));
        heard.values().removeIf(source -> source.peak() < least * fresh);
        for (Heard one : arrivals) {
            if (one.source().peak() >= least) {
                heard.merge(
                        new Origin(one.user(), binOf(one.source())),
                        one.source().times(fresh),
                        Source::plus);
            }
        }
        drawMap();

        double kept = 1 - 1.0 / memory.frames();
        overall = Calibration.NONE.plus(kept, overall);
        byUser.replaceAll((user, before) -> Calibration.NONE.plus(kept, before));
        slots.forEach(this::calibrate);
        byUser.entrySet()
                .removeIf(own -> own.getKey().gone() || own.getValue().met().seconds() < Double.MIN_NORMAL);
    }

    /** The station serves these users now, so what it heard of them is interference no longer. */
    void leaveOut(List<ActiveUser> own) {
        Set<ActiveUser> served = heard.isEmpty() ? Set.of() : new HashSet<>(own);
        if (heard.keySet().removeIf(origin -> served.contains(origin.user()))) {
            drawMap();
        }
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
                seconds < Double.MIN_NORMAL
                        ? 1
                        : Math.max(FAINT, known.met().level()) / Math.max(FAINT, known.mapped() / seconds));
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

    private void drawMap() {
        Map<Bin, Source> bins = new LinkedHashMap<>();
        heard.forEach((origin, source) -> bins.merge(origin.bin(), source, Source::plus));
        map = new InterferenceMap(
                receiveArray,
                bins.values().stream()
                        .sorted(Comparator.comparingDouble(Source::peak).reversed())
                        .limit(memory.directions())
                        .toList());
    }

    private Bin binOf(Source source) {
        Vector3D steps =
                source.direction().scalarMultiply(2 / receiveArray.pattern().featureRad());
        return new Bin(Math.round(steps.getX()), Math.round(steps.getY()), Math.round(steps.getZ()));
    }
}
