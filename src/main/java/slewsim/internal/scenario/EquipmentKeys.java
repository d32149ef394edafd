package slewsim.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import slewsim.internal.actuator.Actuator;
import slewsim.internal.actuator.Actuator.Drive;
import slewsim.internal.geometry.AntennaArray;
import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.radio.Radio;
import slewsim.internal.radio.antenna.Element;
import slewsim.internal.radio.link.Combining;
import slewsim.internal.radio.link.ReceiveArray;
import slewsim.internal.radio.propagation.Propagation;
import slewsim.internal.sim.station.StationSpec;
import slewsim.internal.workload.server.ServerSpec;
import slewsim.model.InputException;
import slewsim.policy.PolicyProvider;
import slewsim.radio.AntennaPattern;

/** Reads each station's {@code array}, {@code actuator}, {@code policy} and {@code edge}, given what all stations have in common. */
record EquipmentKeys(
        StationList list,
        PolicyKeys policyKeys,
        Map<String, AntennaPattern> ownPatterns,
        Radio radio,
        Propagation propagation,
        long frameNanos,
        Consumer<String> warn) {
    private static final int MAX_ANTENNAS = 4096;

    /** The stations, and the policy at the scenario's top. */
    record Equipped(List<ScenarioStation> stations, PolicyChoice policy) {}

    /** An array, before it has a place. Its element's means are costly, so stations without keys of their own share one. */
    private record Antennas(int columns, int rows, double spacingM, Element element) {}

    Equipped read(Section root) {
        Node.Mapping shared = Node.Mapping.empty(root.place());
        for (String key : OwnKeys.SECTIONS) {
            Optional<Value> given = root.optional(key);
            shared = given.isPresent() ? shared.with(key, given.get().node()) : shared;
        }
        List<Optional<OwnKeys>> own = list.entries().stream()
                .map(listed -> listed.own().map(OwnKeys::new).filter(keys -> !keys.isEmpty()))
                .toList();
        // End stops are checked against a facing, so the shared keys are read for a station that keeps them.
        int keeper = IntStream.range(0, own.size())
                .filter(s -> own.get(s).filter(keys -> keys.has("actuator")).isEmpty())
                .findFirst()
                .orElse(0);
        Section top = Section.of(shared);
        Section topArray = top.section("array");
        // A station with keys of its own reads the shared ones again, and warns of those that it keeps.
        EquipmentKeys ofTop = own.contains(Optional.<OwnKeys>empty())
                ? this
                : new EquipmentKeys(list, policyKeys, ownPatterns, radio, propagation, frameNanos, unused -> {});
        Antennas usual = ofTop.antennas(topArray);
        ScenarioStation base =
                ofTop.station(top, topArray, usual, list.entries().get(keeper), true);
        Node.Mapping resolved = top.finish();
        resolved.entries().forEach(root::record);

        List<ScenarioStation> stations = new ArrayList<>();
        for (int s = 0; s < own.size(); s++) {
            StationList.Entry entry = list.entries().get(s);
            OwnKeys changes = own.get(s).orElse(null);
            Section keys = changes == null ? Section.of(shared) : changes.over(shared, policyKeys);
            Section array = keys.section("array");
            ScenarioStation station;
            if (changes == null) {
                station = s == keeper ? base : station(keys, array, usual, entry, true);
            } else {
                station = station(keys, array, antennas(array), entry, !changes.namesPolicy());
                changes.record(resolved, keys.finish());
            }
            requireMotors(station.policy(), station.hardware().actuator(), keys.section("actuator"));
            requireAntennas(station, array);
            stations.add(station);
        }
        return new Equipped(List.copyOf(stations), base.policy());
    }

    private ScenarioStation station(
            Section keys, Section array, Antennas antennas, StationList.Entry entry, boolean follows) {
        ScenarioStation.Position position = entry.position();
        AntennaArray grid = new AntennaArray(antennas.columns(), antennas.rows(), antennas.spacingM(), position.pose());
        ActuatorKeys motors;
        try {
            motors = ActuatorKeys.read(keys.section("actuator"), array, grid, warn);
        } catch (InputException fault) {
            // Shared end stops can suit one station's facing and not another's.
            throw position.id().equals(StationSpec.ONLY)
                    ? fault
                    : new InputException(fault.getMessage() + " (at the station " + position.id() + ")", fault);
        }
        // The antennas of an analog array share one RF chain.
        int sharing = radio.combining() == Combining.ANALOG ? grid.size() : 1;
        double rfChainPowerW = array.number("rf_chain_power_w", 0, Range.of(0, 1e6)) / sharing
                + array.number("element_power_w", 0, Range.of(0, 1e6));
        ReceiveArray receiveArray = new ReceiveArray(motors.mounted(), antennas.element(), propagation, radio);
        return new ScenarioStation(
                position,
                new StationHardware(receiveArray, motors.actuator(), frameNanos),
                motors.power(),
                rfChainPowerW,
                entry.powerW(),
                policyKeys.read(keys, motors.mounted()),
                follows,
                server(keys.section("edge")));
    }

    private Antennas antennas(Section array) {
        int columns = (int) array.integer("columns", 3, 1, MAX_ANTENNAS);
        int rows = (int) array.integer("rows", 3, 1, MAX_ANTENNAS);
        if (columns * rows > MAX_ANTENNAS) {
            throw array.error("rows", "that is " + columns * rows + " antennas; the limit is " + MAX_ANTENNAS);
        }
        double spacingM = array.number("spacing_wavelengths", 0.5, Range.of(0, 1e4)) * radio.wavelengthM();
        PatternKeys pattern = new PatternKeys(ownPatterns, radio.wavelengthM(), warn);
        return new Antennas(columns, rows, spacingM, new Element(pattern.read(array)));
    }

    /** A user's own policy may still put more users on the air, and zero forcing then leaves them no signal. */
    private void requireAntennas(ScenarioStation station, Section array) {
        int antennas = station.hardware().array().size();
        if (radio.combining() == Combining.ZF
                && radio.streams() > antennas
                && station.policy().provider() instanceof BuiltIn) {
            throw array.error(
                    "rows",
                    "zero forcing needs an antenna for each stream, but radio.streams is " + radio.streams()
                            + " and the array has " + antennas + "; mmse and sic can take more streams than antennas");
        }
    }

    private static ServerSpec server(Section keys) {
        ServerSpec base = ServerSpec.INSTANT;
        return new ServerSpec(
                keys.number("cpu_hz", base.cpuHz(), Range.of(1, 1e18).orInfinite()),
                (int) keys.integer("cores", base.cores(), 1, 1024),
                keys.choice("discipline", base.discipline()),
                keys.choice("admission", base.admission()));
    }

    private static void requireMotors(PolicyChoice policy, Actuator actuator, Section keys) {
        if (actuator.drive() == Drive.NONE && policy.provider() instanceof BuiltIn && !policy.isMotionless()) {
            String motionless = BuiltIn.ALL.stream()
                    .filter(provider -> provider instanceof BuiltIn builtIn && builtIn.motors() == BuiltIn.Motors.NONE)
                    .map(PolicyProvider::name)
                    .collect(Collectors.joining(", "));
            throw keys.error(
                    "mount",
                    "none has no motors, but the policy " + policy.provider().name()
                            + " turns the antennas; choose another mount, or one of " + motionless);
        }
    }
}
