package slewsim.internal.scenario.motion;

import java.util.OptionalDouble;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Spelling;
import slewsim.internal.mobility.GaussMarkov;
import slewsim.internal.mobility.Interval;
import slewsim.internal.mobility.Model;
import slewsim.internal.mobility.Model.Orbit;
import slewsim.internal.mobility.Model.RandomWalk;
import slewsim.internal.mobility.Model.StraightPass;
import slewsim.internal.mobility.RandomWaypoint;
import slewsim.internal.mobility.ReferencePoint;
import slewsim.internal.mobility.Region;
import slewsim.internal.numeric.Decimal;

/** Reads a group's {@code mobility}. */
final class ModelKeys {
    private static final Range SPEED_M_S = Range.of(0, 1e4);
    private static final Range PAUSE_S = Range.of(0, 1e6);
    private static final Range STEP_S = Range.of(1e-3, 1e6);
    private static final Range SHARE = Range.of(0, 1);
    private static final double SLOWEST_M_S = 1e-6;

    /** Slow trips take over a random waypoint's time; as the least speed nears 0 it has no steady state. */
    private static final int WIDEST_SPEED_RATIO = 1000;

    private enum Name {
        STATIONARY,
        RANDOM_WAYPOINT,
        RANDOM_WALK,
        GAUSS_MARKOV,
        STRAIGHT_PASS,
        ORBIT,
        REFERENCE_POINT
    }

    private final Section keys;
    private final Region region;
    private boolean still;

    private ModelKeys(Section keys, Region region) {
        this.keys = keys;
        this.region = region;
    }

    static Model read(Section keys, Region region) {
        return new ModelKeys(keys, region).model();
    }

    private Model model() {
        Name name = keys.choice("model", Name.STATIONARY);
        if (name != Name.STATIONARY && name != Name.ORBIT && !region.isWide()) {
            throw keys.error(
                    "model",
                    "the region is too narrow for " + Spelling.of(name)
                            + "; widen its radius_m and azimuth_deg, or use orbit");
        }
        Model model = switch (name) {
            case STATIONARY -> stationary();
            case RANDOM_WAYPOINT -> randomWaypoint();
            case RANDOM_WALK -> new RandomWalk(speed(), keys.number("step_s", 5, STEP_S), climbs());
            case GAUSS_MARKOV -> gaussMarkov();
            case STRAIGHT_PASS -> straightPass();
            case ORBIT -> new Orbit(speed(), keys.flag("clockwise", false));
            case REFERENCE_POINT -> referencePoint();
        };
        return still ? model.frozen() : model;
    }

    private Model stationary() {
        if (keys.has("speed_m_s")) {
            throw keys.error("speed_m_s", "stationary users have no speed; set model too, such as random_waypoint");
        }
        return Model.stationary();
    }

    private RandomWaypoint randomWaypoint() {
        Interval speedMS = speed();
        if (speedMS.least() * WIDEST_SPEED_RATIO < speedMS.most()) {
            throw keys.error(
                    "speed_m_s",
                    "the least speed must be at least 1/" + WIDEST_SPEED_RATIO
                            + " of the most; near 0, users get stuck on slow trips and never reach a steady state");
        }
        Interval pauseS = GroupKeys.interval(keys.value("pause_s", Node.of(0)), PAUSE_S);
        return new RandomWaypoint(speedMS, still ? Interval.of(0) : pauseS, climbs());
    }

    private Model gaussMarkov() {
        return new GaussMarkov(
                speed(),
                keys.number("step_s", 1, STEP_S),
                keys.number("alpha", 0.85, SHARE),
                keys.number("speed_spread", 0.2, SHARE),
                radians("heading_sd_deg", 45, Range.of(0, 360)),
                climbs() ? radians("pitch_sd_deg", 10, Range.of(0, 90)) : 0);
    }

    private Model straightPass() {
        Interval speedMS = speed();
        OptionalDouble headingRad = keys.optional("heading_deg").stream()
                .mapToDouble(value -> FastMath.toRadians(value.number(Range.of(-360, 360))))
                .findFirst();
        double pitchRad = radians("pitch_deg", 0, Range.of(-90, 90));
        if (pitchRad != 0) {
            needHeights("pitch_deg");
        }
        return new StraightPass(speedMS, headingRad, pitchRad);
    }

    private Model referencePoint() {
        RandomWaypoint leader = randomWaypoint();
        double spreadM = keys.number("spread_m", 5, Range.of(0.1, 1e6));
        double wander = keys.number("wander", 0.25, SHARE);
        ReferencePoint model = new ReferencePoint(leader, spreadM, wander < SLOWEST_M_S ? 0 : wander);
        if (!model.fits(region)) {
            throw keys.error(
                    "spread_m",
                    "a group that spreads " + Decimal.exact(spreadM)
                            + " m each way has no room to move in its region; lower spread_m or widen the region");
        }
        return model;
    }

    /** The speed. For 0, any other will do: the model is then frozen at its start, which no fixed speed changes. */
    private Interval speed() {
        Interval speedMS = GroupKeys.interval(keys.value("speed_m_s", Node.of(1.4)), SPEED_M_S);
        still = speedMS.most() < SLOWEST_M_S;
        return still ? Interval.of(1) : speedMS;
    }

    private boolean climbs() {
        boolean climbs = keys.integer("dimensions", 2, 2, 3) == 3;
        if (climbs) {
            needHeights("dimensions");
        }
        return climbs;
    }

    private void needHeights(String key) {
        if (!region.isTall()) {
            throw keys.error(key, "there is no room to climb; give the region's height_m a range");
        }
    }

    private double radians(String key, double fallbackDeg, Range range) {
        return FastMath.toRadians(keys.number(key, fallbackDeg, range));
    }
}
