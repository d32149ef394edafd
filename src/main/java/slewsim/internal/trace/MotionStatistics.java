package slewsim.internal.trace;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Envelope;
import slewsim.internal.input.Spelling;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Mover;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.option.TraceOptions.Format;

/** The extent and the speeds of some motion, and whether they are believable. */
public final class MotionStatistics {
    /** Faster than road vehicles, trains and small drones. */
    private static final double FASTEST_M_S = 150;

    /** A shorter step may be fast from rounding alone. */
    private static final double NOISE_M = 10;

    private static final double SLOWEST_M_S = 0.02;
    private static final double FASTEST_WALK_M_S = 3;

    private final Envelope plan = new Envelope();
    private final DoubleSummaryStatistics heightsM = new DoubleSummaryStatistics();
    private double presentS;
    private double movingS;
    private double travelledM;
    private double topSpeedMS;
    private int neverPresent;
    private long leaps;
    private String firstLeap = "";

    /** Surveys routes that end. */
    public MotionStatistics(List<Mover> movers) {
        movers.forEach(this::add);
    }

    public Vector3D leastM() {
        return new Vector3D(plan.getMinX(), plan.getMinY(), heightsM.getMin());
    }

    public Vector3D mostM() {
        return new Vector3D(plan.getMaxX(), plan.getMaxY(), heightsM.getMax());
    }

    /** The time for which users are present, summed over them. */
    public double presentS() {
        return presentS;
    }

    /** The distance travelled over the time present. */
    public double meanSpeedMS() {
        return presentS == 0 ? 0 : travelledM / presentS;
    }

    public double topSpeedMS() {
        return topSpeedMS;
    }

    /** The trace's own warnings, then what suggests that its units or columns were mistaken, and then {@code more}. */
    public List<String> warnings(Trace trace, String... more) {
        List<String> doubts = new ArrayList<>();
        double paceMS = travelledM / movingS;
        String pace = "users move at " + Decimal.rounded(paceMS, 3) + " m/s on average, which is implausibly ";
        if (paceMS > FASTEST_M_S || (trace.format() == Format.ETH_UCY && paceMS > FASTEST_WALK_M_S)) {
            doubts.add(pace + "fast" + advice(trace.format(), "time_unit, frame_rate, length_unit and id"));
        } else if (paceMS < SLOWEST_M_S) {
            String options =
                    "time_unit and frame_rate, or name the columns in trace.lat and trace.lon if they are degrees";
            doubts.add(pace + "slow" + advice(trace.format(), options));
        } else if (leaps > 0) {
            doubts.add("steps at an implausible speed, over " + Decimal.exact(FASTEST_M_S)
                    + " m/s, are replayed as they are (" + leaps + "; the first is " + firstLeap + ")");
        }
        if (neverPresent > 0 && (presentS > 0 || !trace.movers().stream().allMatch(MotionStatistics::stays))) {
            doubts.add("users without samples at two times in a row are never present (" + neverPresent + ")");
        }
        doubts.addAll(List.of(more));
        doubts.replaceAll(doubt -> trace.place().bare() + ": " + doubt);
        return Stream.concat(trace.warnings().stream(), doubts.stream()).toList();
    }

    private static boolean stays(Mover mover) {
        return mover.route().legs().anyMatch(leg -> Double.isInfinite(leg.endS()));
    }

    /** The options that bear on speeds in a format. */
    private static String advice(Format format, String forTables) {
        return switch (format) {
            case CSV -> "; check trace." + forTables;
            case ETH_UCY -> "; check trace.frame_rate";
            case SUMO_FCD, GPX -> "; trace.geo says whether positions are degrees or metres";
            case BONNMOTION, NS2 -> "; positions must be in metres, and trace.dimensions must fit the file";
            case ONE -> "; times must be in seconds, and positions in metres";
        };
    }

    private void add(Mover mover) {
        double beforeS = presentS;
        for (Leg leg : mover.route()) {
            for (Vector3D atM : List.of(leg.fromM(), leg.toM())) {
                plan.expandToInclude(atM.getX(), atM.getY());
                heightsM.accept(atM.getZ());
            }
            presentS += leg.durationS();
            double lengthM = leg.lengthM();
            if (lengthM > 0 && leg.durationS() > 0) {
                double speedMS = lengthM / leg.durationS();
                movingS += leg.durationS();
                travelledM += lengthM;
                topSpeedMS = Math.max(topSpeedMS, speedMS);
                if (speedMS > FASTEST_M_S && lengthM > NOISE_M && leaps++ == 0) {
                    firstLeap = "user " + Spelling.quote(mover.id()) + " at " + Decimal.exact(leg.startS()) + " s, "
                            + Decimal.rounded(speedMS, 3) + " m/s";
                }
            }
        }
        if (presentS == beforeS) {
            neverPresent++;
        }
    }
}
