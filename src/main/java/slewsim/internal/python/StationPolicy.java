package slewsim.internal.python;

import java.util.List;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Node;
import slewsim.internal.input.Setting;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.sim.DrivenWorld;
import slewsim.internal.sim.Simulation;
import slewsim.internal.sim.station.StationSpec;

/** Gives one station another policy, and leaves the other stations theirs. */
final class StationPolicy {
    private static final String STATIONS = "stations";

    private StationPolicy() {}

    /** The document with a policy at the station that has an id or, without one, at the first. */
    static Node replace(ScenarioReader reader, Node document, @Nullable String id, Node policy) {
        Node changed = ScenarioReader.withSettings(document, ScenarioReader.changesOf(policy));
        Node stations = changed instanceof Node.Mapping root ? root.entries().get(STATIONS) : null;
        if (stations == null) {
            return reader.withPolicy(document, policy);
        }
        Simulation network = reader.readWithoutPolicy(changed).simulation(0);
        StationSpec station = DrivenWorld.stationOf(network, id);
        String key = ScenarioReader.stationKey(changed, network.stations().indexOf(station), station.id());
        return ScenarioReader.withSettings(
                changed, List.of(Setting.of(key + ".policy", ScenarioReader.withoutChanges(policy))));
    }
}
