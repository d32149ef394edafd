package slewsim.internal.sim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Pose;
import slewsim.internal.mobility.Leg;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.radio.link.HeldChannel;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.radio.propagation.Propagation;
import slewsim.internal.radio.propagation.UserTerminal;
import slewsim.internal.sim.station.StationSpec;
import slewsim.internal.sim.user.UserSpec;
import slewsim.model.Device;
import slewsim.radio.PropagationPath;

/** Every link of a simulation at chosen times, with the antennas at rest. It meets the shadows that a run meets. */
public final class LinkSurvey {
    /**
     * One link at one time.
     *
     * @param distanceM to the array's centre
     * @param pathGain to the array's centre, linear, with any indoor loss, but without shadowing or antennas
     * @param meanSnrPerWatt summed over the antennas, and averaged over the fading
     * @param paths with all losses. A statistical link has one: the straight line, with its mean power
     */
    public record Row(
            double timeS,
            String station,
            String user,
            Vector3D userM,
            double distanceM,
            LinkState state,
            double pathGain,
            double meanSnrPerWatt,
            List<PropagationPath> paths) {}

    private final StationSpec station;
    private final ReceiveArray receiveArray;
    private final Pose pose;
    private final Propagation.Surroundings surroundings;

    private LinkSurvey(StationSpec station, Simulation simulation) {
        this.station = station;
        this.receiveArray = station.hardware().receiveArray();
        this.pose = receiveArray.array().pose();
        this.surroundings = receiveArray.propagation().around(pose, station.site(), simulation.seeds());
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
        LinkState state = user.terminal().stateAt(station.site(), surroundings, userM, timeS);
        HeldChannel channel = receiveArray.meanChannel(positionM, user.device(), state, user.meanFading());
        double snrPerWatt = receiveArray
                .link(positionM, user.device(), channel)
                .snrPerWatt(receiveArray.mounted().upright());
        double gain = channel.paths().gain();
        double distanceM = positionM.getNorm();
        List<PropagationPath> paths = state.paths() != null
                ? state.paths().found()
                : List.of(new PropagationPath(
                        gain,
                        0,
                        distanceM,
                        Directions.unit(userM.subtract(pose.centreM())),
                        distanceM,
                        state.lineOfSight() ? 0 : 1));
        return new Row(
                timeS,
                station.id(),
                user.id(),
                userM,
                distanceM,
                state,
                gain * Decibels.toLinear(-state.penetration().lossDb()),
                snrPerWatt,
                paths.stream()
                        .map(path -> new PropagationPath(
                                path.gain() * state.shadowingGain(),
                                path.phaseRad(),
                                path.lengthM(),
                                path.direction(),
                                path.sourceM(),
                                path.bounces()))
                        .filter(path -> path.gain() > 0)
                        .toList());
    }

    /**
     * The least loss from a position to any station, between isotropic antennas and with the shadowing, as a gain. It is that
     * of a user outdoors with {@code device}.
     */
    public static ToDoubleFunction<Vector3D> bestGain(Simulation simulation, Device device) {
        Map<String, LinkSurvey> sites = new HashMap<>();
        simulation
                .stations()
                .forEach(
                        station -> sites.computeIfAbsent(station.site(), first -> new LinkSurvey(station, simulation)));
        UserTerminal user = new UserTerminal(device);
        return userM -> sites.values().stream()
                .mapToDouble(site -> {
                    LinkState state = site.surroundings.stateAt(userM, user);
                    return state.shadowingGain()
                            * site.receiveArray
                                    .paths(site.pose.toArray(userM), device, state)
                                    .gain();
                })
                .max()
                .orElseThrow();
    }
}
