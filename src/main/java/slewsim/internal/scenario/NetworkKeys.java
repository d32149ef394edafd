package slewsim.internal.scenario;

import slewsim.internal.input.Node;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.sim.network.NetworkSpec;
import slewsim.internal.sim.network.NetworkSpec.AssociationSpec;

/** The key {@code association}, and those under {@code radio} that deal with interference. */
final class NetworkKeys {
    private static final Range SECONDS = Range.of(0, 3600);

    private NetworkKeys() {}

    /** With one {@code station} they are allowed and have no effect, so their defaults are not filled in. */
    static NetworkSpec read(Section root, Section radio, boolean networked) {
        NetworkSpec usual = NetworkSpec.DEFAULT;
        AssociationSpec a3 = usual.association();
        if (root.optional("association").isPresent() || networked) {
            Section keys = root.section("association");
            a3 = new AssociationSpec(
                    keys.choice("measure", a3.measure()),
                    keys.number("hysteresis_db", a3.hysteresisDb(), Range.of(0, 300)),
                    keys.number("time_to_trigger_s", a3.timeToTriggerS(), SECONDS),
                    keys.number("interruption_s", a3.interruptionS(), SECONDS));
        }
        Inherited keys = new Inherited(radio, networked ? null : Node.Mapping.EMPTY);
        return new NetworkSpec(a3, keys.number("far_error_db", usual.farErrorDb(), Range.of(0, 3)), usual.memory());
    }
}
