package slewsim.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.cli.Cli;
import slewsim.internal.results.Rows;

/** The example with which docs/own-policy.md shows how to make slots. */
class EqualSlotsTest {
    /** Each of the paper's four users has 10 J: 5 J over a quarter of a second is 20 W, of which the circuit takes 0.1 W. */
    @Test
    void itCompilesAndSpendsEachBudgetInEqualSlots(@TempDir Path out) {
        String policy = "examples/policies/EqualSlots.java";
        Cli.ok("run", "--policy", policy, "--set", "duration_s=2", "--no-report", "--out", out);

        assertThat(Rows.of(out.resolve("users.csv"))).hasSize(8).allSatisfy(row -> {
            assertThat(Rows.number(row, "slot_s")).isCloseTo(0.25, withinPercentage(1e-6));
            assertThat(Rows.number(row, "power_w")).isCloseTo(19.9, withinPercentage(1e-6));
            assertThat(Rows.number(row, "energy_j")).isCloseTo(10, withinPercentage(1e-6));
        });
    }
}
