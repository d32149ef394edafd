package slewsim.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.observe.ObservedUser;

/** The timings of {@code baseline.py}, on the frames of {@code walkers.yaml}. */
record Baseline(double allocationS, double frameS) {
    static final int FRAMES = 600;

    /** Runs it, and checks that it solves the same problem as slewsim does. */
    static Baseline measure(String python) throws IOException, InterruptedException {
        StringBuilder links = new StringBuilder();
        double ourBits = 0;
        for (FrameObservation seen : Setups.observations(FRAMES)) {
            ourBits += seen.allocator().allocate(Setups.uprightGains(seen)).weightedBits();
            for (int k = 0; k < seen.motors().size(); k++) {
                for (ObservedUser user : seen.observedUsers()) {
                    Arrays.stream(user.link().direction(k).toArray())
                            .forEach(x -> links.append(Decimal.exact(x)).append(' '));
                    links.append(Decimal.exact(user.link().peak(k))).append('\n');
                }
            }
        }
        Path file = Files.writeString(
                Files.createDirectories(Path.of("target/bench")).resolve("links.txt"), links);
        String printed = Processes.output(List.of(python, "src/bench/python/baseline.py", file.toString()));
        double[] figures = Pattern.compile("\\s+")
                .splitAsStream(printed)
                .mapToDouble(Double::parseDouble)
                .toArray();
        if (FastMath.abs(figures[2] / ourBits - 1) > 1e-5) {
            throw new IllegalStateException("the baseline allocates " + figures[2] + " bits, and slewsim " + ourBits);
        }
        return new Baseline(figures[0], figures[1]);
    }
}
