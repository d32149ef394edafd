package slewsim.internal.results.metrics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import slewsim.internal.actuator.AzElMount;
import slewsim.internal.actuator.Mount;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.UserRecord;

/** How much of the users' time was spent where the mounts cannot point, or where the link's model does not hold. */
public final class LinkTotals {
    private final Mount mount;
    private final boolean networked;
    private double presentS;
    private double outOfReachS;
    private double raisedS;
    private double insideS;
    private double unheardS;
    private String strongestUser = "";
    private double strongestShare;

    LinkTotals(Scenario scenario) {
        this.mount = scenario.hardware().actuator().mount();
        this.networked = scenario.network().isPresent();
    }

    /** The warning that is due if the array would receive this share of a user's transmit power. */
    public static Optional<String> excessPower(String user, double receivedShare) {
        return receivedShare > 1
                ? Optional.of("the array would receive " + Decimal.rounded(receivedShare, 3) + " times the power that "
                        + user + " sends, which is impossible; the antennas' gains add up only far from the array,"
                        + " so move the users away, or use fewer antennas or a lower gain")
                : Optional.empty();
    }

    void add(FrameRecord frame) {
        for (UserRecord user : frame.users()) {
            presentS += user.presentS();
            outOfReachS += user.inReach() ? 0 : user.presentS();
            raisedS += user.link().raised() ? user.presentS() : 0;
            insideS += user.link().penetration().ignored().isEmpty() ? 0 : user.presentS();
            unheardS += user.link().pathless() ? user.presentS() : 0;
            if (user.receivedShare() > strongestShare) {
                strongestShare = user.receivedShare();
                strongestUser = user.id();
            }
        }
    }

    void report(Map<Metric, Double> values, List<String> warnings) {
        values.put(Metric.OUT_OF_REACH_SHARE, outOfReachS / presentS);
        if (outOfReachS > presentS / 2) {
            warnings.add(spend(outOfReachS) + " where no antenna can point; check "
                    + (networked ? "where the stations stand and face" : "station.position_m, station.facing")
                    + (mount instanceof AzElMount
                            ? ", actuator.azimuth_range_deg and actuator.elevation_range_deg"
                            : " and array.max_zenith_deg"));
        }
        if (raisedS > 0) {
            warnings.add(spend(raisedS) + " nearer or lower than the propagation model covers; it takes them to be"
                    + " at its least distance or height, so check the users' heights and "
                    + (networked ? "where the stations stand" : "station.position_m"));
        }
        if (insideS > 0) {
            warnings.add(
                    spend(insideS) + " inside a building, and pay its indoor loss; if they should not, check that the"
                            + " users and the buildings share their axes");
        }
        if (unheardS > 0) {
            warnings.add(spend(unheardS) + " without any path to their station, and so without a signal");
        }
        excessPower(strongestUser, strongestShare).ifPresent(warnings::add);
    }

    private String spend(double seconds) {
        return "users spend " + Decimal.rounded(100 * seconds / presentS, 3) + "% of their time";
    }
}
