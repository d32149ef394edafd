package slewsim.internal.scenario;

import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.workload.server.ServerSpec;

/** The key {@code edge}: the station's server. */
final class EdgeKeys {
    private EdgeKeys() {}

    static ServerSpec read(Section keys) {
        ServerSpec base = ServerSpec.INSTANT;
        return new ServerSpec(
                keys.number("cpu_hz", base.cpuHz(), Range.of(1, 1e18).orInfinite()),
                (int) keys.integer("cores", base.cores(), 1, 1024),
                keys.choice("discipline", base.discipline()),
                keys.choice("admission", base.admission()));
    }
}
