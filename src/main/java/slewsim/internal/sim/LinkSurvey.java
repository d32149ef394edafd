package slewsim.internal.sim;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Pose;
import slewsim.internal.mobility.Leg;
import slewsim.internal.radio.link.HeldChannel;
import slewsim.internal.radio.link.LinkBudget;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.radio.propagation.Propagation;
import slewsim.internal.sim.station.StationSpec;
import slewsim.internal.sim.user.UserSpec;

/** Every link of a simulation at chosen times, with the antennas at rest. It meets the shadows that a run meets. */
public final class LinkSurvey {
    /**
     * One link at one time.
     *
     * @param distanceM to the array's centre
     * @param pathGain to the array's centre, linear, without shadowing or antennas
     * @param meanSnrPerWatt summed over the antennas, and averaged over the fading
     */
    public record Row(
            double timeS,
            String station,
            String user,
            double distanceM,
            LinkState state,
            double pathGain,
            double meanSnrPerWatt) {}

    private final StationSpec station;
    private final LinkBudget budget;
    private final Pose pose;
    private final Propagation.Surroundings surroundings;

    private LinkSurvey(StationSpec station, Simulation simulation) {
        this.station = station;
        this.budget = station.hardware().budget();
        this.pose = budget.array().pose();
        this.surroundings = budget.propagation().around(pose, station.site(), simulation.seeds());
    }

    /** The links of the users who are present, by time, then station, then user. There must be a time. */
    public static List<Row> of(Simulation simulation, List<Double> timesS) {
        List<LinkSurvey> stations = simulation.stations().stream()
                .map(station -> new LinkSurvey(station, simulation))
                .toList();
        List<Row> rows = new ArrayList<>();
        positions(simulation.users(), timesS)
                .forEach((timeS, users) -> stations.forEach(
                        station -> users.forEach((user, userM) -> rows.add(station.link(timeS, user, userM)))));
        return rows;
    }

    /** At a jump, a user is where it lands. */
    private static Map<Double, Map<UserSpec, Vector3D>> positions(List<Simulation.Member> users, List<Double> timesS) {
        NavigableMap<Double, Map<UserSpec, Vector3D>> found = new TreeMap<>();
        timesS.forEach(timeS -> found.put(timeS + 0.0, new LinkedHashMap<>()));
        for (Simulation.Member user : users) {
            for (Leg leg : user.route().during(found.firstKey(), found.lastKey())) {
                found.subMap(leg.startS(), true, leg.endS(), true)
                        .forEach((timeS, present) -> present.put(user.spec(), leg.positionAt(timeS)));
            }
        }
        return found;
    }

    private Row link(double timeS, UserSpec user, Vector3D userM) {
        Vector3D positionM = pose.toArray(userM);
        LinkState state = surroundings.stateAt(userM, user.device());
        HeldChannel channel = budget.meanChannel(positionM, user.device(), state, user.meanFading());
        double snrPerWatt = budget.link(positionM, user.device(), channel)
                .snrPerWatt(budget.mounted().upright());
        return new Row(
                timeS,
                station.id(),
                user.id(),
                positionM.getNorm(),
                state,
                channel.paths().gain(),
                snrPerWatt);
    }
}
