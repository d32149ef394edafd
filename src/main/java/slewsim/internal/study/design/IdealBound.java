package slewsim.internal.study.design;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import slewsim.internal.actuator.AzElMount;
import slewsim.internal.input.Setting;
import slewsim.internal.radio.propagation.PowerLaw;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.UserEntry;
import slewsim.internal.sim.ssj.SsjEngine;
import slewsim.internal.workload.Offloading;
import slewsim.model.Device;
import slewsim.policy.Objective;

/**
 * Tells where the policy {@code ideal} is sure to bound every other policy's mean rate. It maximises each frame's
 * weighted bits, for the channel that it sees at the frame's start, with each antenna aimed at the served user. So it is
 * a bound if that sum is the mean rate, if no frame spends a later one's energy, if that channel is true and lasts, if no
 * other aim gains more, and if no other station interferes.
 */
final class IdealBound {
    private static final Set<String> GEOMETRY = Set.of("actuator.mount", "actuator.turns");

    private IdealBound() {}

    /** The labels of the arms that are bounds at every point. */
    static List<String> labels(List<Arm> arms, List<Grid.Row> rows) {
        if (!arms.stream().flatMap(arm -> arm.changes().stream()).allMatch(IdealBound::keepsLinks)) {
            return List.of();
        }
        return IntStream.range(0, arms.size())
                .filter(i -> rows.stream().allMatch(row -> holds(row.scenarios().get(i))))
                .mapToObj(i -> arms.get(i).label())
                .toList();
    }

    private static boolean keepsLinks(Setting change) {
        return change.key().startsWith("actuator.") && !GEOMETRY.contains(change.key());
    }

    private static boolean holds(Scenario scenario) {
        return scenario.stations().size() == 1
                && scenario.policies().get(0).hasIdealMotors()
                && maximisesMeanRate(scenario)
                && scenario.users().stream().allMatch(user -> Double.isInfinite(user.batteryJ()))
                && scenario.knowledge().perfect()
                && usersStand(scenario)
                && aimIsBest(scenario);
    }

    /** The allocation for binary offloading is only a heuristic. */
    private static boolean maximisesMeanRate(Scenario scenario) {
        List<Device> devices = scenario.users().stream().map(UserEntry::device).toList();
        return scenario.objective().kind() == Objective.SUM_RATE
                && scenario.objective().offloading() != Offloading.BINARY
                && !scenario.population().hasTasks()
                && devices.stream().allMatch(device -> device.minBits() == 0 && device.weight() > 0)
                && devices.stream().map(Device::weight).distinct().count() == 1;
    }

    private static boolean usersStand(Scenario scenario) {
        return scenario.movers(0).stream()
                .allMatch(mover -> mover.route()
                        .legs()
                        .findFirst()
                        .filter(leg -> leg.startS() <= 0 && Double.isInfinite(leg.endS()))
                        .isPresent());
    }

    /** End stops, a panel, side lobes and scatter from other directions can each make another aim better. */
    private static boolean aimIsBest(Scenario scenario) {
        return !(scenario.hardware().actuator().mount() instanceof AzElMount)
                && scenario.hardware().budget().propagation() instanceof PowerLaw
                && scenario.simulation(0).opening(new SsjEngine()).observedUsers().stream()
                        .allMatch(user -> user.link().isCosinePower());
    }
}
